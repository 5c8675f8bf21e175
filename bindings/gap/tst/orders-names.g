# Every public name of the package, and every operation for which it installs a method, with finite orders.

W := RightAngledCoxeterGroup("<a,b,c | [a,b]>");
a := W.a; b := W.b; c := W.c;
D := Subgroup(W, [a, c]);  # infinite dihedral, of infinite index
U := Subgroup(W, [a, b, a^c, b^c]);  # of index 2
V := RightAngledArtinGroup("<x,y | x^2, y^6, [x,y]>");
A := RightAngledArtinGroup("p,q");
P := DirectProduct(V, A);
S := SymmetricGroup(4);
swap := GroupHomomorphismByImages(W, W, [b, a, c]);
inner := GroupHomomorphismByImages(W, W, [a^c, b^c, c]);
onto := GroupHomomorphismByImages(W, S, [(1,2), (3,4), (2,3)]);
into := GroupHomomorphismByImages(A, W, [a, c]);
t := Indeterminate(Rationals, 1);

# Each must give true.
Answered := rec(
  IsRaagElement := {} -> IsRaagElement(a),
  IsRaagSubgroup := {} -> IsRaagSubgroup(D),
  IsRaagGraphProduct := {} -> List([W, V, A, D], IsRaagGraphProduct) = [true, true, true, false],
  IsRightAngledArtinGroup := {} -> List([W, V, A, P], IsRightAngledArtinGroup) = [false, false, true, false],
  IsRightAngledCoxeterGroup := {} -> List([W, V, A], IsRightAngledCoxeterGroup) = [true, false, false],
  RightAngledArtinGroup := {} -> RaagOrders(V) = [2, 6],
  RightAngledCoxeterGroup := {} -> RaagOrders(W) = [2, 2, 2],
  RaagByGraphText := {} -> RaagOrders(RaagByGraphText("1-2" : orders := [3, 0])) = [3, 0],
  RaagOrders := {} -> RaagOrders(A) = [0, 0],
  CommutingPairs := {} -> CommutingPairs(W) = [[1, 2]],
  NoncommutingPairs := {} -> NoncommutingPairs(W) = [[1, 3], [2, 3]],
  Rank := {} -> Rank(W) = 3,
  RaagPresentationText := {} -> RightAngledArtinGroup(RaagPresentationText(V)) = V,
  RaagElement := {} -> RaagElement(W, "a^3") = a and RaagElement(W, Image(IsomorphismFpGroup(W), c)^-1) = c,
  RaagElements := {} -> RaagElements(W, "a^-1, b*a*b") = [a, a],
  Letters := {} -> Letters(V.y^4) = [-2, -2],
  LetterRepAssocWord := {} -> LetterRepAssocWord(a^-1) = [1],
  ExtRepOfObj := {} -> ExtRepOfObj(V.y^-3) = [2, 3],
  Length := {} -> Length(V.y^5) = 1,
  String := {} -> String(V.y^5) = "y^-1",
  PrintString := {} -> EvalString(PrintString(V)) = V,
  ViewString := {} -> ViewString(W) = "<right-angled Coxeter group of rank 3>",
  (NameFunction(InverseOp)) := {} -> InverseOp(a * c) = c * a,
  (NameFunction(OneOp)) := {} -> OneOp(a) = a * a,
  IsOne := {} -> IsOne(a * a) and not IsOne(a),
  Comm := {} -> Comm(a, c) = (a * c)^2,
  LeftQuotient := {} -> LeftQuotient(a, c) = a * c,
  Order := {} -> List([a * b, a^c, a * c, V.x * V.y^2], Order) = [2, 2, infinity, 6],
  ClassRepresentative := {} -> ClassRepresentative(a^c) = a,
  MaximalRoot := {} -> MaximalRoot((a * c)^3) = [a * c, 3] and MaximalRoot(a) = [a, 0],
  CyclicallyReduce := {} -> CyclicallyReduce(a^c) = [a, c],
  CyclicallyReducedWord := {} -> CyclicallyReducedWord(a^c) = a,
  RaagClassify := {} -> RaagClassify(W, [a, [3, 1, 3], c])[1] = [1, 1, 2],
  IteratorOfClasses := {} -> List(IteratorOfClasses(W, 2)) = [a * b, a * c, b * c],
  IteratorOfElements := {} -> List(IteratorOfElements(V, 4)) = [V.x * V.y^3],
  Iterator := {} -> Length(List(Iterator(V))) = 12,
  IteratorSorted := {} -> List(IteratorSorted(V)) = AsSSortedList(V),
  RandomElementOfLength := {} -> RandomElementOfLength(V, 4) = V.x * V.y^3,
  Random := {} -> Random(Group(a)) in [a, a^2] and Random(U) in U,
  PseudoRandom := {} -> PseudoRandom(D) in D,
  RaagGrowth := {} -> RaagGrowth(V, 5) = [1, 3, 4, 3, 1, 0],
  Growth := {} -> Growth(W, 2) = [1, 3, 5],
  ConjugacyGrowth := {} -> ConjugacyGrowth(W, 2) = [1, 3, 3],
  RaagGrowthSeries := {} -> RaagGrowthSeries(W) = (1 + t)^2 / (1 - t - t^2)
    and Value(RaagGrowthSeries(RightAngledArtinGroup(1 : orders := 1999)), 1) = 1999,
  Size := {} -> List([W, V, D, Group(a, b)], Size) = [infinity, 12, infinity, 4],
  IsFinite := {} -> List([W, V, D, Group(a^c)], IsFinite) = [false, true, false, true],
  IsCommutative := {} -> List([W, V, D, Group(a, b)], IsCommutative) = [false, true, false, true],
  AbelianInvariants := {} -> AbelianInvariants(P) = [0, 0, 2, 2, 3],
  AsList := {} -> Length(AsList(V)) = 12 and Fails({} -> AsList(D)),
  AsSSortedList := {} -> AsSSortedList(Group(b, a)) = [a^2, a, b, a * b],
  AsSSortedListNonstored := {} -> AsSSortedListNonstored(Group(c)) = [c^2, c],
  Enumerator := {} -> Length(Enumerator(Group(V.y^2))) = 3,
  EnumeratorSorted := {} -> EnumeratorSorted(Group(a^c)) = [a^2, a^c],
  ConjugacyClasses := {} -> Length(ConjugacyClasses(V)) = 12,
  IsomorphismFpGroup := {} -> Size(Range(IsomorphismFpGroup(V))) = 12,
  DirectProductOp := {} -> RaagOrders(P) = [2, 6, 0, 0] and Size(DirectProduct(V, V)) = 144,
  Embedding := {} -> Order(Image(Embedding(P, 1), V.y)) = 6,
  Projection := {} -> Image(Projection(P, 1), P.y^5 * P.p) = V.y^-1,
  IsConjugate := {} -> IsConjugate(W, a * c, c * a) and not IsConjugate(W, a, c),
  RepresentativeActionOp := {} -> OnSets([a, c], RepresentativeAction(W, [a, c], Set([a^c, c]), OnSets)) = Set([a^c, c])
    and RepresentativeAction(W, a, c, OnRight) = a * c,
  CentralizerOp := {} -> Centralizer(W, a) = Group(a, b) and IsTrivial(Centralizer(W, D)),
  Centre := {} -> IsTrivial(Centre(W)) and Size(Centre(P)) = 12,
  RaagCells := {} -> RaagCells(Group(c)) = [1, 1, 0],
  GeneratorsOfMagmaWithInverses := {} -> Group(GeneratorsOfGroup(Intersection(D, U))) = Group(a, a^c),
  Intersection2 := {} -> Intersection(D, Group(b, c)) = Group(c),
  IsSubset := {} -> IsSubset(D, Group(a^c)) and not IsSubset(U, D),
  ClosureGroup := {} -> ClosureGroup(First([Group(a)], H -> Length(AsSSortedList(H)) = 2), c) = D,
  ConjugateGroup := {} -> Intersection(D, Group(b, c))^a = Group(c^a),
  IndexInWholeGroup := {} -> IndexInWholeGroup(Group(RightAngledCoxeterGroup(2).1 * RightAngledCoxeterGroup(2).2)) = 2,
  IndexOp := {} -> Index(W, U) = 2 and Index(W, D) = infinity,
  IndexNC := {} -> IndexNC(V, Group(V.y)) = 2,
  Factorization := {} -> Length(Factorization(Group(a * c), (c * a)^3)) = 3 and Factorization(D, b) = fail,
  IsSingleValued := {} -> GroupHomomorphismByImages(W, S, [(), (), (1,2,3)]) = fail
    and GroupHomomorphismByImages(W, W, [a, b, a * c]) = fail and GroupHomomorphismByImages(V, A, [A.p, A.p]) = fail
    and GroupHomomorphismByImages(W, S, [a, b, a * c], [(1,2), (), (1,2,3,4)]) = fail
    and GroupHomomorphismByImages(W, S, [a, b, a * c], [(1,2), (), (1,2,3)]) <> fail,
  RaagHomomorphism := {} -> RaagHomomorphism(W, W, "a -> b, b -> a") = swap and RaagHomomorphism(W, W, "c -> a*c") = fail,
  ImagesRepresentative := {} -> Image(onto, a * c) = (1,3,2) and Image(into, A.p^3) = a,
  PreImagesRepresentative := {} -> PreImagesRepresentative(swap, a * c) = b * c,
  CompositionMapping2 := {} -> Image(into * swap, A.p) = b and Image(swap * onto, a) = (3,4),
  IsSurjective := {} -> List([swap, onto, into], IsSurjective) = [true, true, false],
  IsInnerAutomorphism := {} -> IsInnerAutomorphism(inner) and not IsInnerAutomorphism(swap),
  IsConjugatorIsomorphism := {} -> not IsConjugatorIsomorphism(swap),
  ConjugatorOfConjugatorIsomorphism := {} -> ConjugatorOfConjugatorIsomorphism(inner) = c,
  GraphSvg := {} -> GraphSvg(W) <> GraphSvg(RightAngledArtinGroup("<a,b,c | [a,b]>")),
  GraphTikz := {} -> GraphTikz(W) <> GraphTikz(RightAngledArtinGroup("<a,b,c | [a,b]>")),
  GraphDot := {} -> GraphDot(W) <> GraphDot(RightAngledArtinGroup("<a,b,c | [a,b]>"))
    and Number(GraphDot(Group(a * c)), character -> character = '>') = RaagCells(Group(a * c))[2],
  ("=") := {} -> a = a^-1 and D = Group(a, a * c) and inner <> swap and ConjugacyClass(W, a) = ConjugacyClass(W, a^c),
  ("<") := {} -> a < b and inner > IdentityMapping(W) and ConjugacyClass(W, a^c) < ConjugacyClass(W, b),
  ("*") := {} -> a * b * a = b,
  ("/") := {} -> a / c = a * c,
  ("^") := {} -> a^(2^70 + 1) = a and Image(swap^3, a) = b,
  (".") := {} -> V.y = V.2,
  ("in") := {} -> c * a in Group(a * c) and not b in D and a^c in ConjugacyClass(W, a) and a * b in RightCoset(D, b));

# orders.tst shows what these print, and CyclicPermutation takes no group.
TestedElsewhere := ["PrintObj", "ViewObj", "CyclicPermutation"];

# These take a transversal, which RightTransversal refuses to make.
Unreachable := ["[]", "PositionCanonical", "Orbits", "IsTransitive"];

# Each call must end in the error that names the generator a.
coset := RightCoset(D, b);
class := ConjugacyClass(W, a * c);
inners := Group(InnerAutomorphism(W, a), InnerAutomorphism(W, c));
Refused := [
  [PilingColumns, a], [RaagElementByColumns, W, [[], [], []]], [PilingSupport, a], [PilingComponents, a],
  [PilingFactors, a], [PyramidalDecomposition, a], [Pyramid, a], [PilingSvg, a], [PilingPng, a], [PilingTikz, a],
  [ExponentSumWord, a, a], [MappedWord, a, [a], [(1,2,3)]],
  [IsSolvableGroup, D], [IsSolvableGroup, W], [IsNilpotentGroup, W], [IsSupersolvableGroup, D], [IsPolycyclicGroup, D],
  [IsPerfectGroup, D], [IsSimpleGroup, D], [DerivedSubgroup, W], [Rank, D], [MinimalGeneratingSet, W],
  [FreeGeneratorsOfGroup, D], [RankOfFreeGroup, D], [AbelianInvariants, D], [IsomorphismFpGroup, D],
  [GQuotients, W, S], [MaximalAbelianQuotient, W], [LowIndexSubgroups, W, 2], [\/, W, [a]],
  [IsConjugate, D, a, a^(c * b)], [CentralizerOp, D, a], [Centre, D], [RaagConjugateInto, D, [a]], [IndexOp, D, Group(a)],
  [IsConjugate, W, D, U], [RepresentativeActionOp, W, D, U, OnPoints], [NormalizerOp, W, D], [NormalClosureOp, W, D],
  [\<, D, U], [Size, ConjugacyClassSubgroups(W, D)], [Size, class], [IsFinite, class], [AsList, class],
  [Size, coset], [IsFinite, coset], [Order, coset], [\=, coset, RightCoset(D, a)], [Intersection2, coset, U],
  [CanonicalRightCosetElement, D, b], [\in, a, DoubleCoset(D, b, D)],
  [RepresentativesContainedRightCosets, DoubleCoset(D, b, D)],
  [RightTransversalOp, W, U], [RightCosetsNC, W, U], [FactorCosetAction, W, U], [CosetTable, W, U],
  [CosetTableInWholeGroup, U], [NaturalHomomorphismByNormalSubgroupOp, W, U],
  [Orbit, W, a], [Orbits, W, [a]], [Stabilizer, W, a], [Stabilizer, W, 1, [a, b, c], [(1,2), (), ()], OnPoints],
  [Size, DoubleCoset(D, b, D)], [GroupHomomorphismByImages, D, S, [a, c], [(1,2,3), ()]],
  [IsInjective, swap], [IsInjective, into], [IsBijective, swap], [InverseGeneralMapping, swap], [\^, swap, -1],
  [\^, swap, -2], [Order, swap], [KernelOfMultiplicativeGeneralMapping, onto], [PreImagesSet, onto, Group((1,2))],
  [RaagMinimise, W, [a]], [RaagAutomorphismBetween, W, [a], [b], rec(untwisted := true)], [RaagIsPrimitive, a],
  [RaagTwistedConjugator, swap, a, b],
  [AutomorphismGroup, W], [RaagAutomorphismKind, swap], [Size, inners], [AsList, inners]];
Append(Refused, List([OrbitOp, OrbitLengthOp, OrbitStabilizerOp, StabilizerOp],
  operation -> [operation, W, a * c, [a, b, c], [a, b, c], OnPoints]));
Append(Refused, List([SparseActionHomomorphismOp, SortedSparseActionHomomorphismOp],
  operation -> [operation, W, [a * c], [a, b, c], [a, b, c], OnPoints]));

IsRefused := function(call)
  local text, errors, breaks, result;
  text := "";
  errors := ERROR_OUTPUT;
  breaks := BreakOnError;
  MakeReadWriteGlobal("ERROR_OUTPUT");
  ERROR_OUTPUT := OutputTextString(text, true);
  SetPrintFormattingStatus(ERROR_OUTPUT, false);
  BreakOnError := false;
  result := CALL_WITH_CATCH(call[1], call{[2 .. Length(call)]});
  BreakOnError := breaks;
  ERROR_OUTPUT := errors;
  MakeReadOnlyGlobal("ERROR_OUTPUT");
  return not result[1] and PositionSublist(text, "needs generators of infinite order, but a has order 2") <> fail;
end;

sources := DirectoriesPackageLibrary("raag", "gap")[1];
SourceLines := name -> SplitString(StringFile(Filename(sources, name)), "\n");

DeclaredNames := {} -> Set(Filtered(SourceLines("raag.gd"), line -> StartsWith(line, "Declare")),
  line -> SplitString(line, "\"")[2]);

# The operations with a method from the package's files. Declaring an attribute installs some too.
InstalledNames := function()
  local folder;
  folder := Filename(sources, "");
  return Set(Filtered(OPERATIONS, operation -> ForAny([1 .. 6], count -> ForAny(MethodsOperation(operation, count),
    method -> IsBound(method.location) and StartsWith(method.location[1], folder)
      and EndsWith(method.location[1], ".gi")))), NameFunction);
end;
