# A direct product of our groups is one of them.

DeclareFilter("RAAG_IsProduct");

InstallMethod(DirectProductOp, [IsList, IsRightAngledArtinGroup], RAAG_RANK, function(groups, first)
  local names, ranges, pairs, G, product;
  if not ForAll(groups, IsRightAngledArtinGroup) then
    TryNextMethod();
  fi;
  names := Concatenation(List(groups, G -> RAAG_Family(G)!.names));
  if not IsDuplicateFreeList(names) then
    names := Concatenation(List([1 .. Length(groups)],
      i -> List(RAAG_Family(groups[i])!.names, name -> Concatenation(name, "_", String(i)))));
  fi;
  ranges := [];
  pairs := [];
  for G in groups do
    Append(pairs, NoncommutingPairs(G) + Sum(ranges, Length));
    Add(ranges, [1 .. Rank(G)] + Sum(ranges, Length));
  od;
  product := RAAG_Group(names, pairs, false);
  SetFilterObj(product, RAAG_IsProduct);
  SetDirectProductInfo(product, rec(groups := groups, ranges := ranges, embeddings := [], projections := []));
  return product;
end);

InstallMethod(Embedding, [IsGroup and RAAG_IsProduct, IsPosInt], RAAG_RANK, function(product, i)
  local G;
  G := DirectProductInfo(product).groups[i];
  return GroupHomomorphismByImagesNC(G, product, GeneratorsOfGroup(G),
    GeneratorsOfGroup(product){DirectProductInfo(product).ranges[i]});
end);

InstallMethod(Projection, [IsGroup and RAAG_IsProduct, IsPosInt], RAAG_RANK, function(product, i)
  local G, images;
  G := DirectProductInfo(product).groups[i];
  images := ListWithIdenticalEntries(Rank(product), One(G));
  images{DirectProductInfo(product).ranges[i]} := GeneratorsOfGroup(G);
  return GroupHomomorphismByImagesNC(product, G, GeneratorsOfGroup(product), images);
end);
