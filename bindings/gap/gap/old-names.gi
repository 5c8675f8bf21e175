# The names that RaagClassify and RaagGrowth had in version 0.1. HAP declares Classify and AutomGrp
# declares Growth, so each is a writable variable, and is left alone if it is taken.

if not IsBound(Classify) then
  Classify := RaagClassify;
fi;

# DeclareOperation accepts a variable that has a value only if that is an operation, which it then
# extends. So Growth is an operation apart from RaagGrowth.
if not IsBound(Growth) then
  Growth := NewOperation("Growth", [IsRaagGraphProduct, IsInt]);
  BindGlobal("RAAG_OwnsGrowth", operation -> Length(GET_OPER_FLAGS(operation)) = 1);
else
  BindGlobal("RAAG_OwnsGrowth", ReturnFalse);
fi;

# AutomGrp counts balls rather than spheres, so the change of meaning must not pass in silence.
Perform(Filtered([Growth], IsOperation), function(operation)
  RAAG_InstallAny(operation, [IsRaagGraphProduct, IsInt], RAAG_RANK, function(G, length)
    if RAAG_OwnsGrowth(operation) then
      return RaagGrowth(G, length);
    fi;
    Info(InfoWarning, 1, "raag: Growth now belongs to another package; RaagGrowth counts the elements of each length");
    TryNextMethod();
  end);
end);
