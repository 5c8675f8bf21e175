# Debian has no AutomGrp. This declares Growth with that package's filters and meaning: the sizes of the balls.
DeclareOperation("Growth", [IsSemigroup, IsCyclotomic]);
InstallMethod(Growth, [IsGroup, IsCyclotomic], function(G, radius)
  local steps, balls, i;
  steps := Union([One(G)], GeneratorsOfGroup(G), List(GeneratorsOfGroup(G), Inverse));
  balls := [[One(G)]];
  for i in [1 .. radius] do
    Add(balls, SetX(balls[i], steps, \*));
  od;
  return List(balls, Length);
end);
