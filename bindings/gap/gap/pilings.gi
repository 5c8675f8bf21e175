# The paper's steps. An element stands for its piling.

InstallMethod(PilingColumns, [IsRaagElement], RAAG_Columns);
InstallMethod(RaagElementByColumns, [IsRightAngledArtinGroup, IsList],
  {G, columns} -> RAAG_FromColumns(RAAG_Handle(G), columns));
InstallMethod(CyclicallyReduce, [IsRaagElement], RAAG_CyclicallyReduce);
InstallMethod(PilingSupport, [IsRaagElement], RAAG_Support);
InstallMethod(PilingSupport, [IsList], RAAG_ColumnSupport);
InstallMethod(PilingComponents, [IsRaagElement], RAAG_Components);
InstallMethod(PilingFactors, [IsRaagElement], RAAG_Factors);
InstallMethod(PyramidalDecomposition, [IsRaagElement], g -> PyramidalDecomposition(g, "largest"));
InstallMethod(PyramidalDecomposition, [IsRaagElement, IsObject], RAAG_PyramidalDecomposition);
InstallMethod(Pyramid, [IsRaagElement], g -> Pyramid(g, "largest"));
InstallMethod(Pyramid, [IsRaagElement, IsObject], RAAG_Pyramid);
InstallMethod(CyclicPermutation, [IsList, IsList], RAAG_CyclicPermutation);
