# Ctrl-C in each kind of long call. It is read from standard input, as if typed, so that the break loops are real.
LoadPackage("raag");;
ReadPackage("raag", "tst/helpers.g");;
ColorPrompt(false);
OnBreak := function() end;;
stops := 0;;

# Has a shell send this GAP a SIGINT, and makes the call. The shell writes down when it did.
Interrupted := function(call)
  Exec("(sleep 0.5; date +%s%N >sent; kill -INT $PPID) </dev/null >/dev/null 2>&1 &");
  return call();
end;;

# Typed in the break loop. Outside one it says nothing, and the count at the end is wrong.
Stopped := function(name)
  if ErrorLevel > 0 then
    stops := stops + 1;
    Exec("echo", name, "stopped after $((($(date +%s%N) - $(cat sent)) / 1000000)) ms");
  fi;
end;;

F := RightAngledArtinGroup(2);; Z2 := RightAngledArtinGroup(2, [[1, 2]]);; P := RaagByGraphText("Dhc");;
diagonal := Group(Z2.1 * Z2.2);;
Interrupted({} -> RaagCells(diagonal : raagLimit := 10^10));;
Stopped("folding");
quit;
before := ResidentMiB();;
Interrupted({} -> NormalClosure(F, Group(F.1) : raagLimit := 10^10));;
Stopped("searching");
quit;
fibonacci := RaagHomomorphism(F, F, "a1 -> a1*a2, a2 -> a1");;
Interrupted({} -> fibonacci^42);;
Stopped("powers");
quit;
F6 := RightAngledArtinGroup("a,b,c,d,e,f");;
Interrupted({} -> RaagAutomorphismBetween(F6, RaagElements(F6, "a^2 b^2 c^2 d^2 e^2 f^2"),
  RaagElements(F6, "a b A B c d C D e f E F") : raagLimit := 10^12));;
Stopped("orbits");
quit;
cycle := RightAngledArtinGroup(20, rec(noncommuting := List([1 .. 20], i -> [i, i mod 20 + 1])));;
Interrupted(function() repeat ConjugacyGrowth(cycle, 100); until false; end);;
Stopped("counting");
quit;
Interrupted({} -> List(IteratorOfClasses(P, 40), Length));;
Stopped("listing");
quit;
Interrupted({} -> RandomElementOfLength(P, 10^9, 1));;
Stopped("sampling");
quit;
words := ListWithIdenticalEntries(300, RandomElementOfLength(P, 10^5, 1));;
Interrupted(function() repeat RaagClassify(P, words); until false; end);;
Stopped("classifying");
quit;
Unbind(words); CollectGarbage(true);
BreakOnError := false;;
usable := ResidentMiB() < before + 300 and IsEmpty(OptionsStack) and Z2.1^2 * Z2.2^2 in diagonal
  and Length(F.1^(fibonacci^10)) = 144 and Fails({} -> RaagCells(diagonal : raagLimit := 1000));;
BreakOnError := true;;

# After `return;` the answer is the usual one, though the bags have moved. The calls repeat until they have been stopped.
Resumed := function(call)
  local expected, count, same;
  expected := call();
  count := stops;
  return Interrupted(function()
    repeat same := call() = expected; until stops > count or not same;
    return same;
  end);
end;;
ballast := List([1 .. 1000], EmptyPlist);; words := List([1 .. 30], i -> RandomElementOfLength(P, 10^5, i mod 7));;
classified := Resumed({} -> RaagClassify(P, words));;
Stopped("classifying"); Unbind(ballast); CollectGarbage(true);
return;
counted := Resumed({} -> ConjugacyGrowth(P, 300));;
Stopped("counting");
return;
folded := Resumed({} -> RaagCells(Group(Z2.1^300, Z2.2^300, Z2.1^150 * Z2.2^150)));;
Stopped("folding");
return;
Print("all stopped: ", [stops, usable, classified, counted, folded] = [11, true, true, true, true], "\n");
QUIT;
