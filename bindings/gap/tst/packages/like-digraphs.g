# Debian 12 has no Digraphs. This declares the two names of that package that raag reads.
DeclareCategory("IsDigraph", IsObject);
DeclareAttribute("OutNeighbours", IsDigraph);
Digraph := neighbours -> ObjectifyWithAttributes(rec(),
  NewType(NewFamily("DigraphFamily"), IsDigraph and IsAttributeStoringRep), OutNeighbours, neighbours);
