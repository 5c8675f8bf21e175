# What GAP asks of a word in a free group, answered from the normal form.

RAAG_InstallAny(LetterRepAssocWord, [IsRaagElement], RAAG_Letters);

RAAG_InstallAny(CyclicallyReducedWord, [IsRaagElement], g -> RAAG_CyclicallyReduce(g)[1]);

RAAG_InstallAny(ExtRepOfObj, [IsRaagElement], function(g)
  local syllables, letter;
  syllables := [];
  for letter in RAAG_Letters(g) do
    if IsEmpty(syllables) or syllables[Length(syllables) - 1] <> AbsInt(letter) then
      Append(syllables, [AbsInt(letter), 0]);
    fi;
    syllables[Length(syllables)] := Last(syllables) + SignInt(letter);
  od;
  return syllables;
end);

# The exponent sum of each generator in the normal form.
BindGlobal("RAAG_ExponentSums", function(g)
  local sums, letter;
  sums := ListWithIdenticalEntries(Length(FamilyObj(g)!.generators), 0);
  for letter in RAAG_Letters(g) do
    sums[AbsInt(letter)] := sums[AbsInt(letter)] + SignInt(letter);
  od;
  return sums;
end);

# The letter that a generator or its inverse is.
BindGlobal("RAAG_Letter", function(g, generator)
  if not IsIdenticalObj(FamilyObj(g), FamilyObj(generator)) or Length(generator) <> 1 then
    ErrorNoReturn("raag: ", generator, " is not a generator of the element's group");
  fi;
  return RAAG_Letters(generator)[1];
end);

RAAG_Install(ExponentSumWord, [IsRaagElement, IsRaagElement], function(g, generator)
  local letter, letters;
  letter := RAAG_Letter(g, generator);
  letters := RAAG_Letters(g);
  return Number(letters, x -> x = letter) - Number(letters, x -> x = -letter);
end);

# The function that takes letters to the product of their images. In one of our groups it reduces just once.
BindGlobal("RAAG_Substitution", function(images, one)
  local group, map;
  if not IsRaagElement(one) then
    return letters -> Product(letters, letter -> images[AbsInt(letter)]^SignInt(letter), one);
  fi;
  group := FamilyObj(one)!.handle;
  map := fail;
  return function(letters)
    if not RAAG_IsOpen(map) then
      map := RAAG_NewMap(RAAG_NewGroup(Length(images), [], true), group, images);
    fi;
    return RAAG_MapImage(map, group, letters);
  end;
end);

# As in a free group, a generator that is not listed stands for itself.
RAAG_Install(MappedWord, [IsRaagElement, IsList, IsList], function(g, generators, images)
  local all, i, letter;
  if Length(generators) <> Length(images) then
    ErrorNoReturn("raag: there are ", Length(generators), " generators but ", Length(images), " images");
  elif IsEmpty(images) then
    return g;
  fi;
  all := ShallowCopy(FamilyObj(g)!.generators);
  for i in [1 .. Length(images)] do
    letter := RAAG_Letter(g, generators[i]);
    all[AbsInt(letter)] := images[i]^SignInt(letter);
  od;
  for i in Difference([1 .. Length(all)], PilingSupport(g)) do
    all[i] := One(images[1]);
  od;
  return RAAG_Substitution(all, One(images[1]))(RAAG_Letters(g));
end);
