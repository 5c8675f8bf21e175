# Elements. Their family holds the handle of the group, its generators and their names.

BindGlobal("RAAG_Family", G -> ElementsFamily(FamilyObj(G)));
BindGlobal("RAAG_Handle", G -> RAAG_Family(G)!.handle);

BindGlobal("RAAG_RefuseMixing", function(objects...)
  ErrorNoReturn("raag: the elements belong to different groups");
end);

InstallMethod(RaagElement, "for a list of letters", [IsRightAngledArtinGroup, IsList],
  {G, word} -> RAAG_Element(RAAG_Handle(G), word));

# The empty list is a string too, and either way the identity.
InstallMethod(RaagElement, "for text", [IsRightAngledArtinGroup, IsString], function(G, text)
  local family;
  family := RAAG_Family(G);
  if IsEmpty(text) then
    return One(G);
  fi;
  return RAAG_ParseWord(family!.handle, family!.namesHandle, family!.names, text);
end);

InstallMethod(Letters, [IsRaagElement], RAAG_Letters);
InstallOtherMethod(Length, [IsRaagElement], RAAG_Length);

InstallMethod(\=, IsIdenticalObj, [IsRaagElement, IsRaagElement], RAAG_Equal);
InstallMethod(\<, IsIdenticalObj, [IsRaagElement, IsRaagElement], RAAG_Less);
InstallMethod(\*, IsIdenticalObj, [IsRaagElement, IsRaagElement], RAAG_Product);
InstallMethod(\^, [IsRaagElement, IsInt], RankFilter(IsPosInt) + RankFilter(IsZeroCyc), RAAG_Power);
InstallMethod(InverseOp, [IsRaagElement], g -> RAAG_Power(g, -1));
InstallMethod(OneOp, [IsRaagElement], g -> One(FamilyObj(g)));
InstallMethod(IsOne, [IsRaagElement], g -> RAAG_Length(g) = 0);

Perform([\<, \*, \/, \^, Comm, LeftQuotient], function(operation)
  InstallOtherMethod(operation, IsNotIdenticalObj, [IsRaagElement, IsRaagElement], RAAG_RefuseMixing);
end);

# The group is torsion-free.
InstallMethod(Order, [IsRaagElement], function(g)
  if IsOne(g) then
    return 1;
  fi;
  return infinity;
end);

InstallMethod(String, [IsRaagElement], function(g)
  local names, word, text, start, i, exponent;
  if IsOne(g) then
    return "<identity ...>";
  fi;
  names := FamilyObj(g)!.names;
  word := RAAG_Letters(g);
  text := "";
  start := 1;
  for i in [1 .. Length(word)] do
    if i = Length(word) or word[i + 1] <> word[i] then
      if start > 1 then
        Add(text, '*');
      fi;
      Append(text, names[AbsInt(word[i])]);
      exponent := SignInt(word[i]) * (i + 1 - start);
      if exponent <> 1 then
        Add(text, '^');
        Append(text, String(exponent));
      fi;
      start := i + 1;
    fi;
  od;
  return text;
end);

InstallMethod(PrintString, [IsRaagElement], String);
InstallMethod(PrintObj, [IsRaagElement], function(g) Print(String(g)); end);

InstallMethod(ViewString, [IsRaagElement], function(g)
  if Length(g) > 1000 then
    return Concatenation("<element of ", String(Length(g)), " letters>");
  fi;
  return String(g);
end);
