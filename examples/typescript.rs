//! Writes the TypeScript declarations of the specs and reports to a file, so that each type is written once.

use cyclic_squares::*;
use std::collections::BTreeMap;
use ts_rs::{Config, TS, TypeVisitor};

struct Declarations {
    config: Config,
    by_name: BTreeMap<String, String>,
}

impl TypeVisitor for Declarations {
    fn visit<T: TS + 'static + ?Sized>(&mut self) {
        if T::output_path().is_some() {
            let declaration = format!("{}export {}\n", T::docs().unwrap_or_default(), T::decl(&self.config));
            if self.by_name.insert(T::ident(&self.config), declaration).is_none() {
                T::visit_dependencies(self);
            }
        }
    }
}

fn main() -> std::io::Result<()> {
    let mut declarations = Declarations { config: Config::new().with_large_int("number"), by_name: BTreeMap::new() };
    <(Analysis, Powers, Polynomials, ExportFormat, SquareThreeWays, CheckedWord, Stage)>::visit_generics(
        &mut declarations,
    );
    <(Distance, SecretSharing, Rating, FamilyParameters, FamilyTable, GraphDiagram, Walk)>::visit_generics(
        &mut declarations,
    );
    <(Strip, CosetList, CosetDetail, CosetSums, Rival, CirculantGrid)>::visit_generics(&mut declarations);
    <(BestCyclicQuery, BestCyclic, Standing, ShortestQuery, Design)>::visit_generics(&mut declarations);
    <(Word, Encoding, Syndrome, Correction, WordProduct, SyndromeTable, EntryForm)>::visit_generics(&mut declarations);
    <(Properties, LengthQuery, CyclicCodes, FieldTable, FieldElements, Link, Meaning)>::visit_generics(
        &mut declarations,
    );
    <(SecretProduct, QuantumCode, MaximalCssT, CssTTable, Retrieval, Bicycle)>::visit_generics(&mut declarations);
    std::fs::write(
        std::env::args().nth(1).unwrap_or("types.d.ts".into()),
        declarations.by_name.into_values().collect::<String>(),
    )
}
