# Loaded beside Graphs.jl: a graph makes a group, and a group gives its graph back.
module RAAGGraphsExt

using Graphs: Graphs, AbstractGraph, SimpleGraph
using RAAG: RAAG, RightAngledArtinGroup

"""
    RightAngledArtinGroup(graph; relation=:commuting, names, orders)

The group with a generator for each vertex of an undirected graph, whose edges are the `:commuting` or the
`:noncommuting` pairs. Without a list of `names`, the generators go by number.
"""
function RAAG.RightAngledArtinGroup(graph::AbstractGraph; relation=:commuting, names=nothing, orders=nothing)
    n = Int(Graphs.nv(graph))
    Graphs.is_directed(graph) && RAAG.refuse("the graph is directed; SimpleGraph(graph) forgets the directions")
    collect(Graphs.vertices(graph)) == 1:n || RAAG.refuse("the graph's vertices must be 1 to $n")
    count, spelling = RAAG.rank_and_names(something(names, n))
    count == n || RAAG.refuse("the graph has $n vertices, but there are $count names")
    pairs = RAAG.flat_pairs(((Graphs.src(edge), Graphs.dst(edge)) for edge in Graphs.edges(graph)), spelling)
    return RAAG.with_orders(RightAngledArtinGroup(n, RAAG.is_commuting(relation), pairs, spelling), orders)
end

"""
    SimpleGraph(G::RightAngledArtinGroup; relation=:commuting)

The graph with a vertex for each generator, which joins the `:commuting` or the `:noncommuting` pairs.
It does not hold their orders.
"""
function Graphs.SimpleGraph(G::RightAngledArtinGroup; relation=:commuting)
    graph = SimpleGraph(RAAG.ngens(G))
    for (a, b) in (RAAG.is_commuting(relation) ? RAAG.commuting_pairs(G) : RAAG.noncommuting_pairs(G))
        Graphs.add_edge!(graph, a, b)
    end
    return graph
end

end
