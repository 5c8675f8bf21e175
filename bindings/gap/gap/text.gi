# Lists of words, maps and presentations as text.

# Shows the warnings that the kernel module gives with an answer, and returns the answer.
BindGlobal("RAAG_Warn", function(read)
  local warning;
  for warning in read[2] do
    Info(InfoWarning, 1, "raag: ", warning);
  od;
  return read[1];
end);

RAAG_InstallAny(RaagElements, [IsRaagGraphProduct, IsString], function(G, text)
  local family;
  family := RAAG_Family(G);
  return RAAG_Warn(RAAG_ReadWords(family!.handle, family!.namesHandle, family!.names, text));
end);

# Equal groups share their handle for names, by which the library knows that it may fix the other generators.
RAAG_InstallAny(RaagHomomorphism, [IsRaagGraphProduct, IsRaagGraphProduct, IsString], function(G, H, text)
  local source, range, images;
  source := RAAG_Family(G);
  range := RAAG_Family(H);
  images := RAAG_Warn(
    RAAG_ReadMap(source!.namesHandle, source!.names, range!.handle, range!.namesHandle, range!.names, text));
  if Length(images) <> Rank(G) then
    ErrorNoReturn("raag: there are ", Rank(G), " generators but ", Length(images), " images");
  fi;
  return GroupHomomorphismByImages(G, H, GeneratorsOfGroup(G), images);
end);

RAAG_InstallAny(RaagPresentationText, [IsRaagGraphProduct],
  G -> RAAG_FormatPresentation(RAAG_Handle(G), RAAG_Family(G)!.namesHandle, RAAG_Family(G)!.names));
