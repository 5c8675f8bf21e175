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

# An error that leaves no option of the failed call behind.
BindGlobal("RAAG_Refuse", function(parts...)
  if not IsEmpty(OptionsStack) then
    ResetOptionsStack();
  fi;
  CallFuncList(ErrorNoReturn, Concatenation(["raag: "], parts));
end);

BindGlobal("RAAG_DEFAULT_LIMIT", 10^8);

# The most steps for work that may not end, such as folding a subgroup or inverting a map.
BindGlobal("RAAG_Limit", function()
  local limit;
  limit := ValueOption("raagLimit");
  if limit = fail then
    return RAAG_DEFAULT_LIMIT;
  elif not (IsPosInt(limit) and IsSmallIntRep(limit)) then
    RAAG_Refuse("raagLimit must be a positive integer below 2^60");
  fi;
  return limit;
end);
