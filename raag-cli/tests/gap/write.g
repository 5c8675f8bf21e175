# Writes the other files of this folder. Run it here: gap -q -b write.g
Reset(GlobalMersenneTwister, 1);;
F := FreeGroup("alpha", "b", "gamma_10", "gamma_1");;
gens := GeneratorsOfGroup(F);;
RandomWord := syllables -> Product([1 .. syllables], i -> Random(gens)^Random([-12 .. 12]));;
words := Concatenation(
    [One(F), F.2, (F.1 * F.2^-1)^7 * F.3, Comm(F.1, F.4)^-3, F.1 * F.2 * F.3 * F.4],
    List([3, 8, 20, 45], RandomWord));;

PrintTo("words.txt");;
PrintTo("letters.txt");;
for word in words do
    letters := LetterRepAssocWord(word);
    IsRange(letters);  # From here on GAP prints [ 1, 2, 3, 4 ] as a range.
    AppendTo("words.txt", word, "\n");
    AppendTo("letters.txt", letters, "\n");
od;
PrintTo("list_of_words.txt", words, "\n");;
PrintTo("list_of_letters.txt", List(words, LetterRepAssocWord), "\n");;
PrintTo("last_word.txt", Last(words));;

# What the files above mean, as JSON lines that do not go through GAP's printer.
FileString("meaning.jsonl", Concatenation(List(words, word -> Concatenation(
    "[", JoinStringsWithSeparator(List(LetterRepAssocWord(word), String), ","), "]\n"))));;

G := F / [Comm(F.1, F.4), Comm(F.2, F.3), Comm(F.2^-1, F.4)];;
PrintTo1("display.txt", function() Display(G); end);;
PrintTo("presentation.txt", "<", GeneratorsOfGroup(G), " | ",
    JoinStringsWithSeparator(List(RelatorsOfFpGroup(G), String), ", "), ">\n");;
QUIT;
