# What GAP asks of a word in a free group, answered from the normal form.

InstallOtherMethod(LetterRepAssocWord, [IsRaagElement], RAAG_Letters);

InstallOtherMethod(ExtRepOfObj, [IsRaagElement], function(g)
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

# The letter that a generator or its inverse is.
BindGlobal("RAAG_Letter", function(g, generator)
  if not IsIdenticalObj(FamilyObj(g), FamilyObj(generator)) or Length(generator) <> 1 then
    ErrorNoReturn("raag: ", generator, " is not a generator of the element's group");
  fi;
  return RAAG_Letters(generator)[1];
end);

InstallOtherMethod(ExponentSumWord, [IsRaagElement, IsRaagElement], function(g, generator)
  local letter, letters;
  letter := RAAG_Letter(g, generator);
  letters := RAAG_Letters(g);
  return Number(letters, x -> x = letter) - Number(letters, x -> x = -letter);
end);

# The product of the images of the letters of g. In one of our groups it is reduced just once.
BindGlobal("RAAG_Substituted", function(g, images, one)
  local words;
  if not IsRaagElement(one) then
    return Product(RAAG_Letters(g), letter -> images[AbsInt(letter)]^SignInt(letter), one);
  elif not ForAll(images, image -> IsIdenticalObj(FamilyObj(image), FamilyObj(one))) then
    RAAG_RefuseMixing();
  fi;
  words := Concatenation(List(Reversed(images), image -> Letters(image^-1)), [[]], List(images, Letters));
  return RAAG_Element(FamilyObj(one)!.handle, Concatenation(words{RAAG_Letters(g) + Length(images) + 1}));
end);

# As in a free group, a generator that is not listed stands for itself.
InstallOtherMethod(MappedWord, [IsRaagElement, IsList, IsList], function(g, generators, images)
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
  return RAAG_Substituted(g, all, One(images[1]));
end);
