//! What is known of each family: its names, what its numbers mean, and the specs of its codes.

use super::members::{self, Points, Visit};
use super::parameters::Parameters;

pub struct Family {
    /// As they are typed, in lower case and run together.
    pub names: &'static str,
    pub title: &'static str,
    /// What numbers without letters may be, the likeliest first. One with `?` counts only beside another that fits.
    pub readings: &'static str,
    /// The numbers of the code that the name alone stands for.
    pub usual: (&'static str, &'static [u64]),
    /// The text for any of its codes, and that for one.
    pub written: &'static str,
    pub sample: &'static str,
    /// Which codes there are.
    pub rule: &'static str,
    /// Whether the other parameters tell q. Else it is 2, unless it is given.
    pub tells_field: bool,
    /// What its d is.
    pub distance: &'static str,
    pub forms: &'static [Form],
}

/// Codes of a family that have one kind of spec. In its texts, `$n` and its like stand for parameters.
pub struct Form {
    /// `@g` is a primitive polynomial of degree r, and `@c` the constant of its code.
    pub link: &'static str,
    pub note: &'static str,
    /// What stands before the title.
    pub prefix: &'static str,
    /// Whether people use the family's name for their extensions too.
    pub is_extended_too: bool,
    /// Whether it has codes of most parameters, so that those alone do not point to it.
    pub is_common: bool,
    pub members: fn(&Parameters, Visit),
}

const fn form(link: &'static str, note: &'static str, members: fn(&Parameters, Visit)) -> Form {
    Form { link, note, prefix: "", is_extended_too: false, is_common: false, members }
}

impl Form {
    const fn extended_too(self) -> Self {
        Self { is_extended_too: true, ..self }
    }

    const fn common(self) -> Self {
        Self { is_common: true, ..self }
    }
}

const BY_ZERO: &str = "kind=definingSet&q=$q&n=$n&set=1";
const BY_PARITY: &str = "kind=generatorPolynomial&q=$q&n=$n&polynomial=x - 1";
const BCH: &str = "kind=bch&q=$q&n=$n&distance=$d&offset=$b&shortenedFrom=$N";
const BCH_NOTE: &str = "designed distance $d, first zero β^$b, shortened from length $N";
const EVALUATION: &str = "kind=reedSolomon&q=$q&n=$n&dimension=$k";

/// Where parameters alone fit several, they come in this order.
pub static FAMILIES: [Family; 10] = [
    Family {
        names: "repetition rep repeat",
        title: "Repetition",
        readings: "n nk nkd",
        usual: ("n", &[3]),
        written: "repetition $n",
        sample: "repetition 5",
        rule: "It has dimension 1, and a length from 2 to 65,535.",
        tells_field: false,
        distance: "distance",
        forms: &[form("kind=checkPolynomial&q=$q&n=$n&polynomial=x - 1", "", members::repetition)],
    },
    Family {
        names: "parity paritycheck singleparitycheck singleparity spc evenweight",
        title: "Parity check",
        readings: "n nk nkd",
        usual: ("n", &[8]),
        written: "parity $n",
        sample: "parity 8",
        rule: "It has one check symbol, and a length from 2 to 65,535.",
        tells_field: false,
        distance: "distance",
        forms: &[form(BY_PARITY, "the words that sum to zero", members::parity)],
    },
    Family {
        names: "hamming ham",
        title: "Hamming",
        readings: "n r rq nk nkd",
        usual: ("r", &[3]),
        written: "Hamming($n,$k)",
        sample: "Hamming(7,4)",
        rule: "With r checks, the length is (q^r − 1)/(q − 1), and the distance 3.",
        tells_field: true,
        distance: "distance",
        forms: &[
            form("kind=generatorPolynomial&q=$q&n=$n&polynomial=@g&constant=@c", "g = @g", |asked, visit| {
                members::projective(asked, false, true, visit)
            })
            .extended_too(),
            form(BY_ZERO, "r = $r", |asked, visit| members::projective(asked, false, false, visit)).extended_too(),
            form(
                "kind=polynomialCode&q=$q&n=$n&polynomial=@g",
                "g = @g, shortened from length $N",
                members::shortened_hamming,
            )
            .extended_too()
            .common(),
        ],
    },
    Family {
        names: "golay g",
        title: "Golay",
        readings: "n nk nkd",
        usual: ("", &[]),
        written: "Golay($n,$k)",
        sample: "Golay(23,12)",
        rule: "There are the binary [23, 12, 7] and the ternary [11, 6, 5], and their extensions.",
        tells_field: true,
        distance: "distance",
        forms: &[form(BY_ZERO, "", members::golay).extended_too()],
    },
    Family {
        names: "simplex maximumlength maximallength",
        title: "Simplex",
        readings: "n k rq nk nkd",
        usual: ("k", &[4]),
        written: "simplex($n,$k)",
        sample: "simplex(15,4)",
        rule: "For the dimension k, the length is (q^k − 1)/(q − 1), and the distance q^(k−1).",
        tells_field: true,
        distance: "distance",
        forms: &[
            form("kind=checkPolynomial&q=$q&n=$n&polynomial=@g&constant=@c", "h = @g", |asked, visit| {
                members::projective(asked, true, true, visit)
            }),
            form("kind=generatingSet&q=$q&n=$n&set=1", "", |asked, visit| {
                members::projective(asked, true, false, visit)
            }),
        ],
    },
    Family {
        names: "rm reedmuller r",
        title: "Reed–Muller",
        readings: "rm nk nkd ?mr",
        usual: ("rm", &[1, 3]),
        written: "RM($r,$m)",
        sample: "RM(1,5)",
        rule: "RM(r, m) is binary and has length 2^m, with r ≤ m ≤ 25.",
        tells_field: false,
        distance: "distance",
        forms: &[form("kind=reedMuller&r=$r&k=$m", "order $r in $m variables", members::reed_muller)],
    },
    Family {
        names: "qr quadraticresidue",
        title: "Quadratic residue",
        readings: "n nk nq nkd",
        usual: ("n", &[47]),
        written: "QR $n",
        sample: "QR 47",
        rule: "The length n must be an odd prime modulo which q is a square, and the dimension is (n + 1)/2.",
        tells_field: false,
        distance: "distance",
        forms: &[form("kind=quadraticResidue&q=$q&n=$n", "", members::quadratic_residue).extended_too()],
    },
    Family {
        names: "bch",
        title: "BCH",
        readings: "n nk nkd nkt ?nd",
        usual: ("md", &[4, 5]),
        written: "BCH($n,$k)",
        sample: "BCH(15,7)",
        rule: "Its zeros come in whole cosets, so only some dimensions occur.",
        tells_field: false,
        distance: "designed distance",
        forms: &[
            form(BCH, BCH_NOTE, members::bch).extended_too(),
            form(BCH, BCH_NOTE, members::shortened_bch).common(),
        ],
    },
    Family {
        names: "rs reedsolomon",
        title: "Reed–Solomon",
        readings: "nk nkd nkt nkq",
        usual: ("t", &[1]),
        written: "RS($n,$k)",
        sample: "RS(255,223)",
        rule: "It needs k < n ≤ q ≤ 65,536, and has the distance n − k + 1.",
        tells_field: true,
        distance: "distance",
        forms: &[
            form(EVALUATION, "cyclic, first zero β^$b", |asked, visit| {
                members::reed_solomon(asked, Points::Units, visit)
            }),
            Form {
                prefix: "Extended ",
                ..form(EVALUATION, "at all points of the field", |asked, visit| {
                    members::reed_solomon(asked, Points::All, visit)
                })
            },
            form(BCH, "first zero β^$b, shortened from length $N", |asked, visit| {
                members::reed_solomon(asked, Points::Roots, visit)
            })
            .common(),
            form(EVALUATION, "at the first $n powers of a", |asked, visit| {
                members::reed_solomon(asked, Points::Fewer, visit)
            })
            .common(),
        ],
    },
    Family {
        names: "restrictedweight  restrictedweights",
        title: "Restricted weights",
        readings: "esm",
        usual: ("esm", &[7, 3, 1]),
        written: "k=$e s=$s m=$m",
        sample: "k=7 s=3 m=1",
        rule: "It needs k, s and m, with s ≤ k, and has the length q^k − 1 < 2^20.",
        tells_field: false,
        distance: "distance",
        forms: &[form(
            "kind=restrictedWeight&q=$q&k=$e&s=$s&m=$m",
            "k = $e, s = $s, m = $m",
            members::restricted_weight,
        )],
    },
];

/// A length alone opens the list of its cyclic codes.
pub static OF_LENGTH: Family = Family {
    names: "",
    title: "Cyclic",
    readings: "n",
    usual: ("n", &[15]),
    written: "n=$n",
    sample: "n=15",
    rule: "The length goes from 2 to 1,048,576, or to 65,535 if it is not coprime to q.",
    tells_field: false,
    distance: "distance",
    forms: &[
        form(
            "kind=definingSet&q=$q&n=$n&set=1&show=codes",
            "with the list of all cyclic codes of this length",
            |asked, visit| members::of_length(asked, true, visit),
        ),
        form(
            "kind=generatorPolynomial&q=$q&n=$n&polynomial=x - 1&show=codes",
            "with the list of all cyclic codes of this length",
            |asked, visit| members::of_length(asked, false, visit),
        ),
    ],
};
