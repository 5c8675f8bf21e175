# The paper's steps. An element stands for its piling.

RAAG_Install(PilingColumns, [IsRaagElement], RAAG_Columns);
RAAG_Install(RaagElementByColumns, [IsRaagGraphProduct, IsList],
  {G, columns} -> RAAG_FromColumns(RAAG_Handle(G), columns));
RAAG_InstallAny(CyclicallyReduce, [IsRaagElement], RAAG_CyclicallyReduce);
RAAG_Install(PilingSupport, [IsRaagElement], RAAG_Support);
RAAG_Install(PilingSupport, [IsList], RAAG_ColumnSupport);
RAAG_Install(PilingComponents, [IsRaagElement], RAAG_Components);
RAAG_Install(PilingFactors, [IsRaagElement], RAAG_Factors);
RAAG_Install(PyramidalDecomposition, [IsRaagElement], g -> PyramidalDecomposition(g, "largest"));
RAAG_Install(PyramidalDecomposition, [IsRaagElement, IsObject], RAAG_PyramidalDecomposition);
RAAG_Install(Pyramid, [IsRaagElement], g -> Pyramid(g, "largest"));
RAAG_Install(Pyramid, [IsRaagElement, IsObject], RAAG_Pyramid);
RAAG_Install(CyclicPermutation, [IsList, IsList], RAAG_CyclicPermutation);
