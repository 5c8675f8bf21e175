# Elements. Their family holds the handle of the group, its generators, and their names and orders.

BindGlobal("RAAG_Family", G -> ElementsFamily(FamilyObj(G)));
BindGlobal("RAAG_Handle", G -> RAAG_Family(G)!.handle);

# The library writes 0 for an infinite index or order.
BindGlobal("RAAG_OrInfinity", function(count)
  if count = 0 then
    return infinity;
  fi;
  return count;
end);

BindGlobal("RAAG_RefuseMixing", function(objects...)
  ErrorNoReturn("raag: the elements belong to different groups");
end);

RAAG_InstallAny(RaagElement, "for a list of letters", [IsRaagGraphProduct, IsList],
  {G, word} -> RAAG_Element(RAAG_Handle(G), word));

# The empty list is a string too, and either way the identity.
RAAG_InstallAny(RaagElement, "for text", [IsRaagGraphProduct, IsString], function(G, text)
  local family;
  family := RAAG_Family(G);
  if IsEmpty(text) then
    return One(G);
  fi;
  return RAAG_ParseWord(family!.handle, family!.namesHandle, family!.names, text);
end);

RAAG_InstallAny(Letters, [IsRaagElement], RAAG_Letters);
RAAG_InstallAny(Length, [IsRaagElement], RAAG_Length);

RAAG_InstallAny(\=, IsIdenticalObj, [IsRaagElement, IsRaagElement], RAAG_Equal);
RAAG_InstallAny(\<, IsIdenticalObj, [IsRaagElement, IsRaagElement], RAAG_Less);
RAAG_InstallAny(\*, IsIdenticalObj, [IsRaagElement, IsRaagElement], RAAG_Product);
RAAG_InstallAny(\^, [IsRaagElement, IsInt and IsSmallIntRep], RankFilter(IsPosInt) + RankFilter(IsZeroCyc) + 1, RAAG_Power);
RAAG_InstallAny(InverseOp, [IsRaagElement], g -> RAAG_Power(g, -1));
RAAG_InstallAny(OneOp, [IsRaagElement], g -> One(FamilyObj(g)));
RAAG_InstallAny(IsOne, [IsRaagElement], g -> RAAG_Length(g) = 0);

Perform([\<, \*, \/, \^, Comm, LeftQuotient], function(operation)
  RAAG_InstallAny(operation, IsNotIdenticalObj, [IsRaagElement, IsRaagElement], RAAG_RefuseMixing);
end);

RAAG_InstallAny(Order, [IsRaagElement], function(g)
  if IsOne(g) then
    return 1;
  elif not RAAG_HasOrders(g) then
    return infinity;
  fi;
  return RAAG_OrInfinity(Int(RAAG_Order(g)));
end);

# The kernel module takes only small exponents. An order too may be past those.
RAAG_InstallAny(\^, [IsRaagElement, IsInt], RankFilter(IsPosInt) + RankFilter(IsZeroCyc), function(g, n)
  if Order(g) = infinity then
    return RAAG_Power(g, n);
  fi;
  n := n mod Order(g);
  if IsSmallIntRep(n) then
    return RAAG_Power(g, n);
  fi;
  return RAAG_Power(g, n mod 2^59) * RAAG_Power(g, 2^59)^QuoInt(n, 2^59);
end);

RAAG_InstallAny(String, [IsRaagElement], function(g)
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

RAAG_InstallAny(PrintString, [IsRaagElement], String);
RAAG_InstallAny(PrintObj, [IsRaagElement], function(g) Print(String(g)); end);

RAAG_InstallAny(ViewString, [IsRaagElement], function(g)
  if Length(g) > 1000 then
    return Concatenation("<element of ", String(Length(g)), " letters>");
  fi;
  return String(g);
end);
