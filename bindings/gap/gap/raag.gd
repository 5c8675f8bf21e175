# The public names of the package; docs/gap.md is their manual. Names that start with RAAG_ are private.

DeclareCategory("IsRaagElement", IsMultiplicativeElementWithInverse and IsAssociativeElement);
DeclareCategoryCollections("IsRaagElement");
InstallTrueMethod(IsGeneratorsOfMagmaWithInverses, IsRaagElementCollection);

# Any group of such elements, and a whole group as RightAngledArtinGroup makes it, with any orders.
DeclareSynonym("IsRaagSubgroup", IsGroup and IsRaagElementCollection);
DeclareCategory("IsRaagGraphProduct", IsRaagSubgroup);
DeclareCategory("IsRightAngledArtinGroup", IsRaagGraphProduct);
DeclareCategory("IsRightAngledCoxeterGroup", IsRaagGraphProduct);

# Groups and elements
DeclareGlobalFunction("RightAngledArtinGroup");
DeclareGlobalFunction("RightAngledCoxeterGroup");
DeclareGlobalFunction("RaagByGraphText");
DeclareAttribute("RaagOrders", IsRaagGraphProduct);
DeclareAttribute("CommutingPairs", IsRaagGraphProduct);
DeclareAttribute("NoncommutingPairs", IsRaagGraphProduct);
DeclareOperation("RaagPresentationText", [IsRaagGraphProduct]);
DeclareOperation("RaagElement", [IsRaagGraphProduct, IsObject]);
DeclareOperation("RaagElements", [IsRaagGraphProduct, IsString]);
DeclareOperation("Letters", [IsRaagElement]);

# Classes, roots and growth
DeclareOperation("ClassRepresentative", [IsRaagElement]);
DeclareOperation("MaximalRoot", [IsRaagElement]);
DeclareOperation("RaagClassify", [IsRaagGraphProduct, IsList]);
DeclareOperation("RaagClassify", [IsRaagGraphProduct, IsList, IsInt]);
DeclareOperation("IteratorOfClasses", [IsRaagGraphProduct, IsInt]);
DeclareOperation("IteratorOfElements", [IsRaagGraphProduct, IsInt]);
DeclareOperation("RandomElementOfLength", [IsRaagGraphProduct, IsInt]);
DeclareOperation("RandomElementOfLength", [IsRaagGraphProduct, IsInt, IsInt]);
DeclareOperation("RaagGrowthSeries", [IsRaagGraphProduct]);
DeclareOperation("RaagGrowth", [IsRaagGraphProduct, IsInt]);
DeclareOperation("ConjugacyGrowth", [IsRaagGraphProduct, IsInt]);

# Subgroups and maps
DeclareAttribute("RaagCells", IsRaagSubgroup);
DeclareOperation("RaagConjugateInto", [IsRaagSubgroup, IsList]);
DeclareOperation("RaagHomomorphism", [IsRaagGraphProduct, IsRaagGraphProduct, IsString]);
DeclareAttribute("RaagAutomorphismKind", IsGeneralMapping);

# Orbits under automorphisms
DeclareOperation("RaagMinimise", [IsRaagGraphProduct, IsList]);
DeclareOperation("RaagMinimise", [IsRaagGraphProduct, IsList, IsRecord]);
DeclareOperation("RaagAutomorphismBetween", [IsRaagGraphProduct, IsList, IsList]);
DeclareOperation("RaagAutomorphismBetween", [IsRaagGraphProduct, IsList, IsList, IsRecord]);
DeclareOperation("RaagIsPrimitive", [IsRaagElement]);
DeclareOperation("RaagIsPrimitive", [IsRaagElement, IsRecord]);
DeclareOperation("RaagTwistedConjugator", [IsGeneralMapping, IsRaagElement, IsRaagElement]);

# The package FGA declares these too, as the same kinds of operation. So either package may be loaded first.
DeclareAttribute("FreeGeneratorsOfGroup", IsRaagSubgroup);
DeclareAttribute("RankOfFreeGroup", IsRaagSubgroup);
DeclareOperation("CyclicallyReducedWord", [IsRaagElement]);

# The paper's steps
DeclareOperation("PilingColumns", [IsRaagElement]);
DeclareOperation("RaagElementByColumns", [IsRaagGraphProduct, IsList]);
DeclareOperation("CyclicallyReduce", [IsRaagElement]);
DeclareOperation("PilingSupport", [IsRaagElement]);
DeclareOperation("PilingSupport", [IsList]);
DeclareOperation("PilingComponents", [IsRaagElement]);
DeclareOperation("PilingFactors", [IsRaagElement]);
DeclareOperation("PyramidalDecomposition", [IsRaagElement]);
DeclareOperation("PyramidalDecomposition", [IsRaagElement, IsObject]);
DeclareOperation("Pyramid", [IsRaagElement]);
DeclareOperation("Pyramid", [IsRaagElement, IsObject]);
DeclareOperation("CyclicPermutation", [IsList, IsList]);

# Pictures
DeclareGlobalFunction("PilingSvg");
DeclareGlobalFunction("PilingPng");
DeclareGlobalFunction("PilingTikz");
DeclareGlobalFunction("GraphTikz");
DeclareGlobalFunction("GraphSvg");
DeclareGlobalFunction("GraphDot");

DeclareSynonym("RAAG_IsClass", IsConjugacyClassGroupRep and IsRaagElementCollection);
DeclareSynonym("RAAG_IsCoset", IsRightCoset and IsRaagElementCollection);
DeclareSynonym("RAAG_IsDoubleCoset", IsDoubleCoset and IsRaagElementCollection);

DeclareRepresentation("RAAG_IsTransversal", IsRightTransversalRep, ["representatives"]);
DeclareFilter("RAAG_IsAutomorphismGroup");

# The kernel module gives this type to its handles.
BindGlobal("RAAG_HandleType", NewType(NewFamily("RaagHandlesFamily"), IsInternalRep));

# The kernel module calls this when Ctrl-C has stopped the library. GAP enters its break loop at the statement,
# and shows it.
BindGlobal("RAAG_Interrupted", {} -> "a call of the raag library, which starts again if you return");

# The rank of methods that must come before GAP's generic ones, but after the getters of stored values.
BindGlobal("RAAG_RANK", QuoInt(SUM_FLAGS, 2));
