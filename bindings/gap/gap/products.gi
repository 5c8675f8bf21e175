# A direct product of our groups is one of them.

DeclareFilter("RAAG_IsProduct");

# A new handle for the product. Halving the list spares each factor a copy of all those before it.
DeclareGlobalName("RAAG_ProductHandle");
BindGlobal("RAAG_ProductHandle", function(groups)
  local half;
  if Length(groups) = 1 then
    return RAAG_DirectProduct(RAAG_Handle(groups[1]), RAAG_NewGroup(0, [], true));
  fi;
  half := QuoInt(Length(groups), 2);
  return RAAG_DirectProduct(RAAG_ProductHandle(groups{[1 .. half]}),
    RAAG_ProductHandle(groups{[half + 1 .. Length(groups)]}));
end);

RAAG_InstallAny(DirectProductOp, [IsList, IsRaagGraphProduct], RAAG_RANK, function(groups, first)
  local names, ranges, G, product;
  if not ForAll(groups, IsRaagGraphProduct) then
    TryNextMethod();
  fi;
  names := Concatenation(List(groups, G -> RAAG_Family(G)!.names));
  if not IsDuplicateFreeList(names) then
    names := Concatenation(List([1 .. Length(groups)],
      i -> List(RAAG_Family(groups[i])!.names, name -> Concatenation(name, "_", String(i)))));
  fi;
  ranges := [];
  for G in groups do
    Add(ranges, [1 .. Rank(G)] + Sum(ranges, Length));
  od;
  product := RAAG_GroupOfHandle(RAAG_ProductHandle(groups), names);
  SetFilterObj(product, RAAG_IsProduct);
  SetDirectProductInfo(product, rec(groups := groups, ranges := ranges, embeddings := [], projections := []));
  return product;
end);

RAAG_InstallAny(Embedding, [IsGroup and RAAG_IsProduct, IsPosInt], RAAG_RANK, function(product, i)
  local G;
  G := DirectProductInfo(product).groups[i];
  return GroupHomomorphismByImagesNC(G, product, GeneratorsOfGroup(G),
    GeneratorsOfGroup(product){DirectProductInfo(product).ranges[i]});
end);

RAAG_InstallAny(Projection, [IsGroup and RAAG_IsProduct, IsPosInt], RAAG_RANK, function(product, i)
  local G, images;
  G := DirectProductInfo(product).groups[i];
  images := ListWithIdenticalEntries(Rank(product), One(G));
  images{DirectProductInfo(product).ranges[i]} := GeneratorsOfGroup(G);
  return GroupHomomorphismByImagesNC(product, G, GeneratorsOfGroup(product), images);
end);
