// The words of the page that a student may not know. Each entry is a pattern and its meaning; longer patterns come first.

/** @type {[string, string][]} */
export const GLOSSARY = [
  [
    "Schur square",
    "Multiply two codewords symbol by symbol. The square C² consists of all such products and their linear combinations.",
  ],
  [
    "\\[n, dim, d\\]",
    "The length n is the number of symbols in a codeword, and the dimension the number in a message. The distance d is the fewest places in which two codewords differ. A plain number is exact; ≥ marks a bound.",
  ],
  ["d\\(C²\\)", "The minimum distance of the square: the fewest non-zero symbols in a non-zero word of C²."],
  [
    "d\\(C\\^⊥\\)",
    "The minimum distance of the dual code, which consists of the words orthogonal to all of C.",
  ],
  ["I \\+ I|sumset", "The sumset I + I holds all sums of two members of I, modulo n."],
  [
    "(?:[Gg]enerating set(?: I)?|I)(?! I| \\+ I)",
    "The generating set I holds the exponents i for which β^i is not a root of the generator polynomial g. Its size is the dimension.",
  ],
  [
    "[Dd]efining set(?: J)?|J",
    "The defining set J holds the exponents i for which β^i is a root of the generator polynomial g: all residues outside I.",
  ],
  ["W", "The residues in which any s cyclically consecutive digits sum to at most m."],
  [
    "β|root of unity",
    "An element whose first n powers are the n roots of x^n − 1. It lies in a field that contains F_q.",
  ],
  [
    "coset leaders?",
    "The words with one syndrome form a coset of the code. Its leader is a lightest of them: the likeliest errors.",
  ],
  [
    "quasi-cyclic",
    "The positions fall into blocks of one size, and shifting every block by one place takes codewords to codewords. The index is the number of blocks.",
  ],
  [
    "circulants?",
    "A square matrix in which each row is the one above, shifted by one place. Its first row holds the coefficients of its polynomial.",
  ],
  ["covering radius", "The greatest distance from any word to its nearest codeword."],
  [
    "(?:[Cc]yclotomic )?cosets?",
    "A cyclotomic coset holds a residue i and all of q·i, q²·i, … modulo n. It is written [i], by its least member.",
  ],
  ["[Rr]esidues?", "A remainder on division by n: one of 0, 1, …, n − 1."],
  [
    "zeros",
    "The zeros of a cyclic code are the powers of β at which every codeword, read as a polynomial, is 0.",
  ],
  ["gap", "A stretch of consecutive residues that the set misses. Their powers of β are zeros of the code."],
  [
    "BCH bound",
    "If r consecutive powers of β are zeros of a code, no codeword but 0 has r or fewer non-zero symbols. So d ≥ r + 1.",
  ],
  ["designed distance", "The distance that the BCH bound promises. The true distance may be larger."],
  [
    "Griesmer(?: bound)?",
    "A linear code of dimension k and distance d has length at least d + ⌈d/q⌉ + ⋯ + ⌈d/q^(k−1)⌉.",
  ],
  [
    "sphere packing",
    "The balls of radius ⌊(d − 1)/2⌋ around the codewords do not overlap, and must fit among the q^n words.",
  ],
  [
    "Singleton-like bound",
    "No square does better than d(C²) ≤ max(1, n − 2·dim C + 2). Reed–Solomon codes reach this.",
  ],
  [
    "Brouwer’s tables",
    "For each length and dimension, the largest distance known in 2006, and the largest not ruled out.",
  ],
  ["McEliece's theorem", "It reads off from the generating set a power of a prime that divides the weights."],
  [
    "[Ww]eight",
    "The number of non-zero symbols in a word. The least weight of a non-zero codeword is the distance.",
  ],
  ["parity checks?", "Linear equations that hold for the codewords, and all together for no other word."],
  ["echelon form", "The generator matrix after Gaussian elimination. Each of its rows is a codeword."],
  [
    "information[- ]sets?",
    "Positions whose symbols determine the codeword. Choosing few non-zero symbols there often gives a light word.",
  ],
  ["syndromes?", "The parity-check matrix times a word. It is 0 exactly for codewords."],
  ["whole space", "All q^n words. As a code it has distance 1, and detects no error."],
  [
    "frontier",
    "The cyclic codes of a length that cannot gain in dimension without losing in the distance of the square, nor the other way round.",
  ],
  [
    "amplitude",
    "The length of the shortest stretch of consecutive residues that holds all of I. The rest is a gap, so d ≥ n − amplitude + 1.",
  ],
  [
    "[Rr]andom seed",
    "Any whole number. It fixes the random choices, so that the same seed gives the same result again.",
  ],
  [
    "[Gg]enerator polynomial|g\\(x\\)",
    "The monic polynomial g whose multiples are the codewords. It divides x^n − λ.",
  ],
  ["check polynomial", "h = (x^n − λ)/g. A word is in the code if its product with h is 0 modulo x^n − λ."],
  ["[Ii]dempotent", "A word that equals its own square, as a polynomial modulo x^n − λ."],
  ["constacyclic", "A shift keeps the code if the symbol that comes round is multiplied by a constant λ."],
  [
    "Conway(?:’s)? polynomial",
    "The standard choice of polynomial on which GAP, Sage and Magma build a finite field.",
  ],
  ["spectrum", "The exponents i for which a word, read as a polynomial, is not 0 at β^i."],
  ["dual", "The code of all words whose scalar product with every codeword is 0."],
  ["[Ss]horten(?:ing|ed)?", "Keep the codewords that are 0 at some positions, and delete those positions."],
  ["[Pp]unctur(?:e|ing|ed)", "Delete some positions from every codeword."],
  [
    "erasures?",
    "A symbol that is known to be lost. It costs half as much of the distance as an error in an unknown place.",
  ],
  ["closed walks?", "A path along the arrows that ends where it began."],
  [
    "strongly multiplicative",
    "Any t parties learn nothing of a secret, and the others can recover a product of two secrets without them.",
  ],
  [
    "CSS-T",
    "A condition on the two codes of a CSS code, which is needed for a T gate on every qubit to keep the code.",
  ],
  [
    "CSS code",
    "A quantum code made of two linear codes, one within the other, after Calderbank, Shor and Steane.",
  ],
  ["[Ss]elf-orthogonal", "Any two codewords have scalar product 0, so the code lies in its dual."],
  ["minimal polynomial", "The monic polynomial of least degree over F_q that has this element as a root."],
  ["Tr", "The trace: the sum of an element and all of its repeated q-th powers. It lies in F_q."],
  ["collude", "Put together all that they have seen. They still learn nothing of which file was asked for."],
  ["Field q", "The number of different symbols: a power of a prime, such as 2, 3, 4 or 256."],
  ["Constant λ", "What a symbol is multiplied by when a shift brings it round. It is 1 for cyclic codes."],
  [
    "Exponent k",
    "The length is n = q^k − 1, so a residue has k digits in base q. This is not the dimension.",
  ],
  [
    "Window s|Sum ≤ m",
    "A residue is in I if any s of its digits in a row, read in a circle, sum to at most m.",
  ],
  [
    "(?:Theorem|Proposition|Corollary|Lemma|Definition|Remarks?|Section) \\d\\.\\d+",
    "Of the paper: On Squares of Cyclic Codes, by Ignacio Cascudo (2019).",
  ],
];
