//! What is known of other systems: the names that may stand around entries, and what each means. A name that is not
//! here is a doubt.

use crate::algebra::FieldSize;
use crate::notation::scanning::*;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Meaning {
    /// Leaves the entries as they are. Each letter is an argument that it may take, in their order: the entries `M`, a
    /// field or a space `F`, a number `n`, a string `s`, a type `t`, a truth value `b`, or a polynomial or an element
    /// `p`. A bar parts the lists of systems that differ.
    Holds(&'static str),
    /// The same for the coefficients of a polynomial.
    Polynomial(&'static str),
    /// Builds the code that has the entries for its parity checks, or for its check polynomial.
    Checks(&'static str),
    /// Builds a code from a polynomial, modulo x^n − λ for its last argument λ.
    Constacyclic,
    /// Takes its lists for columns.
    Columns,
    Reduces,
    /// A field, or a ring or space over one.
    Field,
    /// A non-zero element. As a factor, it leaves the span as it is.
    Unit,
    Type,
    Module,
    /// Answers a question about a matrix or a code, or prints it.
    Inspects,
    /// The same, but its answer may pass for rows or coefficients.
    Derives,
    /// A word of a sentence that leads up to the entries.
    Introduces,
    Transposes,
    Dualises,
    /// Makes another matrix, so that the entries alone are surely not what is meant.
    Computes,
}

use Meaning::*;

/// Names of more than two letters also match in another case, and with underscores.
const NAMES: &[(Meaning, &str)] = &[
    (
        Holds("Mt"),
        "array asarray asmatrix ndarray fieldarray tensor constant dataframe list tuple full sparse csrmatrix cscmatrix \
         coomatrix csrarray cscarray cooarray c rbind vec span rec dict return new pmatrix bmatrix matrixform tableform \
         normal lift copy deepcopy astype view tolist toarray todense tonumpy dense bytes bytearray",
    ),
    (
        Holds("FnnMF"),
        "matrix mat densematrix mutablematrix mutabledensematrix immutablematrix immutabledensematrix sparsematrix \
         bitmatrix vector codeword changering linearcode sub",
    ),
    (Holds("MnF"), "domainmatrix sparsearray"),
    (Holds("FFM"), "map"),
    (Holds("Mnp"), "gf"),
    (Holds("MsF"), "generatormatcode"),
    (Polynomial("MpF"), "Poly Pol poly1d poly2sym"),
    (Polynomial("FMp"), "polrev polynomial univariatepolynomial"),
    (Polynomial("nMF|FMn"), "cycliccode"),
    (Polynomial("MnsF"), "generatorpolcode polycodeword"),
    (Checks("MnsF"), "checkmatcode checkpolcode fromparitycheckmatrix ldpccode"),
    (Constacyclic, "constacycliccode"),
    (Columns, "columnmatrix columnstack cbind"),
    (Reduces, "mod pmod bmod rem remainder"),
    (
        Field,
        "GF finitefield galoisfield field integers integerring integermodring zmod zmodnz ZZ ext extension extensionfield \
         algebraicextension quo quotient tofield matrixspace kmatrixspace rmatrixspace matrixalgebra vectorspace kspace \
         rspace powersequence polynomialring 𝔽",
    ),
    (Unit, "Z one ffgen ffinit gen primitiveelement primitiveroot indeterminate conwaypolynomial"),
    (
        Type,
        "int integer uint u8 u16 u32 u64 i8 i32 i64 usize bool boolean logical float double single long short byte char unsigned object intc intp",
    ),
    (Module, "np numpy galois scipy sp sympy torch tf jnp pd pandas codes as linalg console"),
    (
        Inspects,
        "print println printf fprintf disp display show latex tostring str repr len length size matsize shape ndim dim \
         dimensions dimensionsmat nrows ncols nrow ncol numberofrows numberofcolumns rank matrank rankmat gfrank \
         matrixrank degree deg dimension wordlength redundancy minimumdistance minimumweight gfweight weightdistribution \
         weightenumerator spectrum coveringradius automorphismgroup iscyclic iscycliccode isselfdual isselfdualcode \
         isselforthogonal isirreducible isprimitive generatormat generatormatrix \
         systematicgeneratormatrix generatorpol generatorpolynomial \
         rref echelonform echelonize rowreduce rowspace standardform save savetxt writematrix n k d",
    ),
    (
        Derives,
        "factor factors factorization roots checkmat paritycheckmatrix checkpol checkpolynomial gen2par encode decode \
         syndrome log G H",
    ),
    (Introduces, "by is are be rows words codewords vectors basis generators"),
    (Transposes, "T t ᵀ top intercal Gt GT Ht HT cols columns"),
    (Dualises, "ker perp bot ⊥"),
    (Computes, "I mid eye zeros ones hom block partition"),
];

/// These may be the start of a name and, for the first two, of any word in it.
const STEMS: [(Meaning, &str); 3] = [
    (Transposes, "transpos"),
    (Dualises, "dual kernel null"),
    (
        Computes,
        "identity horizontaljoin verticaljoin hstack vstack concat hcat vcat horzcat vertcat blockmatrix augment kron \
         extend punctur shorten circulant toeplitz flip reverse reshape",
    ),
];

/// The named arguments, and the keys of records, that change no entry or that the reader of the field has seen.
const KEYS: &str = "dtype field ring basering domain order modulus irreduciblepoly primitiveelement repr name names \
    variable var shape size dim nrows ncols nrow ncol rows cols columns entries data object coeffs generator generatorpol \
    length dimension distance rank n m k d q p title label id comment description";
/// Those that may be true or false.
const FLAGS: &str = "copy sparse immutable mutable";

/// The names of parity checks, in sentences and as parts of the names of variables.
const CHECKS: &str = "parity check|parity-check|parity_check|paritycheck|check matrix|checkmat|check_mat|parmat|\
    parity mat|parity_mat|paritymat|control mat|pcm|checks|gen2par|check poly|parity poly|checkpol|check_pol|\
    kontrollmatrix|prüfmatrix|de contrôle|de paridad";
const GENERATORS: &str =
    "generator matrix|generator_mat|generatormat|genmat|generator pol|generator_pol|generatorpol|genpoly";

/// The same as whole words of a name.
const CHECK_WORDS: &str = "h hx hz hb ht hsys hstd hmat hmatrix hpol hpoly chk pchk parpoly hammgen cyclgen";
const GENERATOR_WORDS: &str = "g gx gz gsys gmat gmatrix gpol gpoly";

/// The primitive polynomials that Matlab's and Octave's `gf` take for m = 1, 2, …, 16. The galois package builds its
/// Reed–Solomon codes on them too.
pub const MATLAB_MODULI: [u32; 16] = [3, 7, 11, 19, 37, 67, 137, 285, 529, 1033, 2053, 4179, 8219, 17475, 32771, 69643];

/// Matlab's modulus for a field, as a number, unless that is the field's own.
pub fn matlab_modulus(size: FieldSize) -> Option<u32> {
    let own = size.modulus().iter().rev().fold(0, |number, &digit| 2 * number + digit as u64);
    (size.p == 2 && size.e > 1).then(|| MATLAB_MODULI[size.e - 1]).filter(|&other| u64::from(other) != own)
}

fn folded(name: &str) -> String {
    if name.len() > 2 { name.replace('_', "").to_lowercase() } else { name.into() }
}

/// `F`, `K`, `GF256`, `F_4`, `Fq`: a field by its name alone.
pub fn is_field_name(name: &str) -> bool {
    ["F", "FF", "GF", "K", "Fq", "Fp", "Fx", "𝔽"]
        .contains(&name.trim_end_matches(|c: char| c.is_ascii_digit() || c == '_'))
}

pub fn meaning(name: &str) -> Option<Meaning> {
    let plain = folded(name);
    let find = |name: &str| NAMES.iter().find(|(_, list)| is_among(name, list)).map(|&(meaning, _)| meaning);
    // As in uint8 and I_4.
    let stem = name.trim_end_matches(|c: char| c.is_ascii_digit() || c == '_');
    let numbered = || find(&folded(stem)).filter(|meaning| matches!(meaning, Type | Computes));
    let fits = |stem: &str, meaning| {
        plain.starts_with(stem) || meaning != Computes && words_of(name).any(|word| starting(word, stem).is_some())
    };
    let partly = || STEMS.iter().find(|(meaning, list)| list.split(' ').any(|stem| fits(stem, *meaning)));
    find(name).or_else(|| find(&plain)).or_else(numbered).or_else(|| Some(partly()?.0))
}

pub fn is_harmless_key(key: &str, is_flag: bool) -> bool {
    is_among(&key.replace('_', "").to_lowercase(), if is_flag { FLAGS } else { KEYS })
}

/// Whether a line or a name speaks of parity checks, or else of a generator, if it speaks of either.
pub fn calls_checks(line: &str) -> Option<bool> {
    let is_in = |name, list| words_of(name).any(|word| is_among(&word.to_lowercase(), list));
    let by_name = |name| is_in(name, CHECK_WORDS).then_some(true).or(is_in(name, GENERATOR_WORDS).then_some(false));
    let first = |keys| finding(line, keys).map(|key| key.as_ptr());
    match (first(CHECKS), first(GENERATORS)) {
        (None, None) if names(head(line)).nth(3).is_none() => names(head(line)).filter_map(by_name).last(),
        (None, None) => None,
        (checks, generators) => Some(checks.is_some_and(|checks| generators.is_none_or(|other| checks < other))),
    }
}
