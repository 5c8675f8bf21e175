# How the package installs its methods. Many rest on the lack of torsion, so a method refuses generators of
# finite order unless it is installed as right for any orders. tst/orders-names.tst holds every method to that.

# The family of the elements from which something is built, if one of their generators has finite order, or fail.
# It looks through collections, and at both ends of a map.
BindGlobal("RAAG_TorsionFamily", function(object)
  local family;
  family := FamilyObj(object);
  while HasElementsFamily(family) do
    family := ElementsFamily(family);
  od;
  if IsBound(family!.raagFirstFinite) then
    return family;
  elif HasFamilySource(family) then
    return First([FamilySource(family), FamilyRange(family)], side -> IsBound(side!.raagFirstFinite));
  fi;
  return fail;
end);

BindGlobal("RAAG_HasOrders", object -> RAAG_TorsionFamily(object) <> fail);

BindGlobal("RAAG_RequireInfiniteOrders", function(task, object)
  local family;
  family := RAAG_TorsionFamily(object);
  if family <> fail then
    RAAG_Refuse(task, " needs generators of infinite order, but ", family!.names[family!.raagFirstFinite],
      " has order ", family!.orders[family!.raagFirstFinite]);
  fi;
end);

# Both take the arguments of InstallMethod.
BindGlobal("RAAG_InstallAny", InstallOtherMethod);

BindGlobal("RAAG_Install", function(operation, rest...)
  local method, task, suffix;
  method := Remove(rest);
  task := NameFunction(operation);
  if StartsWith(task, "RAAG_") then
    task := "this operation";
  fi;
  for suffix in ["Op", "NC"] do
    if EndsWith(task, suffix) then
      task := task{[1 .. Length(task) - 2]};
    fi;
  od;
  Add(rest, function(arguments...)
    local argument;
    for argument in arguments do
      RAAG_RequireInfiniteOrders(task, argument);
    od;
    return CallFuncList(method, arguments);
  end);
  CallFuncList(RAAG_InstallAny, Concatenation([operation], rest));
end);
