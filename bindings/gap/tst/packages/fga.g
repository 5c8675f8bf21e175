# x with us[i]^x = vs[i] for two words each, or fail. FGA has no method for tuples, so this finds an x for the
# first pair, and tries it with powers of the generator of the centraliser.
PairConjugatorByFga := function(F, us, vs)
  local x, root, k, y;
  x := RepresentativeAction(F, us[1], vs[1]);
  if x = fail then
    return fail;
  fi;
  root := GeneratorsOfGroup(Centralizer(F, vs[1]))[1];
  for k in [0 .. Length(us[2]^x) + Length(vs[2])] do
    y := First([x * root^k, x / root^k], y -> us[2]^y = vs[2]);
    if y <> fail then
      return y;
    fi;
  od;
  return fail;
end;
