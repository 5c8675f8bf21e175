# Records of options.

# A copy of the optional record of options, which may have only the known components.
BindGlobal("RAAG_Options", function(rest, known)
  local unknown;
  if IsEmpty(rest) then
    return rec();
  elif Length(rest) > 1 or not IsRecord(rest[1]) then
    ErrorNoReturn("raag: <options> must be one record");
  fi;
  unknown := Difference(RecNames(rest[1]), known);
  if not IsEmpty(unknown) then
    ErrorNoReturn("raag: unknown option ", unknown[1], "; the options are ", JoinStringsWithSeparator(known, ", "));
  fi;
  return ShallowCopy(rest[1]);
end);

BindGlobal("RAAG_IsCommuting", function(options, default)
  if not IsBound(options.relation) then
    options.relation := default;
  elif not options.relation in ["commuting", "noncommuting"] then
    ErrorNoReturn("raag: relation must be \"commuting\" or \"noncommuting\"");
  fi;
  return options.relation = "commuting";
end);
