//! Writes types, bounds and function signatures in one normal form.
//!
//! What a caller cannot observe is left out: the names of parameters, whether a bound is written
//! inline or after `where`, the order of bounds, and whether a type is spelt `Self`. Generic
//! parameters are numbered in the order of their declaration, as `T0`, `T1` and `'2`.

use std::collections::BTreeSet;

use rustdoc_types::{
    AssocItemConstraintKind, Crate, FunctionSignature, GenericArg, GenericArgs, GenericBound,
    GenericParamDefKind, Generics, Path, PreciseCapturingArg, Term, TraitBoundModifier, Type,
    WherePredicate,
};

use crate::exports::{Exports, PRIVATE};

/// What is known inside an item: its generic parameters with their bounds, and what `Self` is.
#[derive(Clone)]
pub struct Scope<'a> {
    pub exports: &'a Exports<'a>,
    pub krate: &'a Crate,
    parameters: Vec<&'a str>,
    predicates: BTreeSet<String>,
    self_type: Option<String>,
}

pub fn join(parts: impl IntoIterator<Item = String>, separator: &str) -> String {
    Vec::from_iter(parts).join(separator)
}

fn angle_brackets(parts: impl IntoIterator<Item = String>) -> String {
    let inside: String = join(parts, ", ");
    if inside.is_empty() { inside } else { format!("<{inside}>") }
}

impl<'a> Scope<'a> {
    pub fn new(exports: &'a Exports<'a>, krate: &'a Crate) -> Scope<'a> {
        Scope {
            exports,
            krate,
            parameters: Vec::new(),
            predicates: BTreeSet::new(),
            self_type: None,
        }
    }

    /// Adds generic parameters and their bounds to the scope, and returns their list, as `<T0, T1 = f64>`.
    /// `self_type` is the type that an `impl` is for.
    pub fn declare(&mut self, generics: &'a Generics, self_type: Option<&Type>) -> String {
        // rustdoc makes up a parameter for each `impl Trait` argument, which shows in the argument too.
        let parameters = generics.params.iter().filter(|parameter| {
            !matches!(parameter.kind, GenericParamDefKind::Type { is_synthetic: true, .. })
        });
        self.parameters.extend(parameters.clone().map(|parameter| parameter.name.as_str()));
        if let Some(self_type) = self_type {
            self.self_type = Some(self.type_(self_type));
        }
        for predicate in &generics.where_predicates {
            match predicate {
                WherePredicate::BoundPredicate { type_, bounds, .. } => {
                    self.require(&self.type_(type_), bounds)
                }
                other => drop(self.predicates.insert(format!("{other:?}"))),
            }
        }
        angle_brackets(parameters.map(|parameter| {
            let name: String = self.parameter(&parameter.name);
            let (declaration, default) = match &parameter.kind {
                GenericParamDefKind::Lifetime { .. } => (name, None),
                GenericParamDefKind::Type { bounds, default, .. } => {
                    self.require(&name, bounds);
                    (name, default.as_ref().map(|default| self.type_(default)))
                }
                GenericParamDefKind::Const { type_, default } => {
                    (format!("const {name}: {}", self.type_(type_)), default.clone())
                }
            };
            join([declaration].into_iter().chain(default), " = ")
        }))
    }

    fn require(&mut self, subject: &str, bounds: &[GenericBound]) {
        let predicates: Vec<String> =
            bounds.iter().map(|bound| format!("{subject}: {}", self.bound(bound))).collect();
        self.predicates.extend(predicates);
    }

    /// All bounds in the scope, with a leading space, or nothing if there are none.
    pub fn where_clause(&self) -> String {
        if self.predicates.is_empty() {
            String::new()
        } else {
            format!(" where {}", join(self.predicates.clone(), ", "))
        }
    }

    /// Leaves the bounds declared so far out of later lines, because another line states them.
    pub fn forget_bounds(&mut self) {
        self.predicates.clear();
    }

    /// The number of a generic parameter. Any other name, such as `'static`, is returned as it is.
    fn parameter(&self, name: &str) -> String {
        match self.parameters.iter().rposition(|known| *known == name) {
            Some(index) if name.starts_with('\'') => format!("'{index}"),
            Some(index) => format!("T{index}"),
            None => name.to_owned(),
        }
    }

    pub fn type_(&self, type_: &Type) -> String {
        let text: String = match type_ {
            Type::ResolvedPath(path) => self.path(path),
            Type::Generic(name) => self.parameter(name),
            Type::Primitive(name) => name.clone(),
            Type::Tuple(types) => format!("({})", self.types(types)),
            Type::Slice(item) => format!("[{}]", self.type_(item)),
            Type::Array { type_, len } => {
                format!("[{}; {}]", self.type_(type_), self.parameter(len))
            }
            Type::ImplTrait(bounds) => format!("impl {}", self.bounds(bounds)),
            Type::DynTrait(object) => {
                format!(
                    "dyn {}",
                    join(object.traits.iter().map(|part| self.path(&part.trait_)), " + ")
                )
            }
            Type::FunctionPointer(pointer) => format!("fn{}", self.signature(&pointer.sig)),
            Type::BorrowedRef { lifetime, is_mutable, type_ } => {
                let lifetime =
                    lifetime.iter().filter(|name| *name != "'_").map(|name| self.parameter(name));
                let mutable: Option<String> = is_mutable.then(|| "mut".to_owned());
                format!("&{}", join(lifetime.chain(mutable).chain([self.type_(type_)]), " "))
            }
            Type::QualifiedPath { name, args, self_type, trait_ } => {
                let trait_: String =
                    trait_.as_ref().map(|path| self.path(path)).unwrap_or_default();
                // The associated types of a private trait are private too.
                let name: &str = if trait_ == PRIVATE { PRIVATE } else { name };
                format!("<{} as {trait_}>::{name}{}", self.type_(self_type), self.arguments(args))
            }
            other => format!("{other:?}"),
        };
        if self.self_type.as_ref() == Some(&text) { "Self".to_owned() } else { text }
    }

    fn types<'t>(&self, types: impl IntoIterator<Item = &'t Type>) -> String {
        join(types.into_iter().map(|type_| self.type_(type_)), ", ")
    }

    pub fn self_type(&self) -> &str {
        self.self_type.as_deref().unwrap_or("Self")
    }

    pub fn path(&self, path: &Path) -> String {
        let name: String = self.exports.name(self.krate, path.id);
        if name == PRIVATE { name } else { name + &self.arguments(&path.args) }
    }

    fn arguments(&self, arguments: &Option<Box<GenericArgs>>) -> String {
        match arguments.as_deref() {
            Some(GenericArgs::AngleBracketed { args, constraints }) => {
                let arguments = args.iter().map(|argument| match argument {
                    GenericArg::Lifetime(name) => self.parameter(name),
                    GenericArg::Type(type_) => self.type_(type_),
                    GenericArg::Const(constant) => self.parameter(&constant.expr),
                    GenericArg::Infer => "_".to_owned(),
                });
                let constraints = constraints.iter().map(|constraint| {
                    let name: &str = &constraint.name;
                    match &constraint.binding {
                        AssocItemConstraintKind::Equality(Term::Type(type_)) => {
                            format!("{name} = {}", self.type_(type_))
                        }
                        AssocItemConstraintKind::Equality(Term::Constant(constant)) => {
                            format!("{name} = {}", constant.expr)
                        }
                        AssocItemConstraintKind::Constraint(bounds) => {
                            format!("{name}: {}", self.bounds(bounds))
                        }
                    }
                });
                // rustdoc's order of the constraints changes from one run to the next.
                angle_brackets(arguments.chain(BTreeSet::from_iter(constraints)))
            }
            Some(GenericArgs::Parenthesized { inputs, output }) => {
                format!("({}){}", self.types(inputs), self.output(output))
            }
            Some(GenericArgs::ReturnTypeNotation) => "(..)".to_owned(),
            None => String::new(),
        }
    }

    fn bound(&self, bound: &GenericBound) -> String {
        match bound {
            GenericBound::TraitBound { trait_, modifier: TraitBoundModifier::Maybe, .. } => {
                format!("?{}", self.path(trait_))
            }
            GenericBound::TraitBound { trait_, .. } => self.path(trait_),
            GenericBound::Outlives(lifetime) => self.parameter(lifetime),
            GenericBound::Use(captured) => {
                let names = captured.iter().map(
                    |(PreciseCapturingArg::Lifetime(name) | PreciseCapturingArg::Param(name))| {
                        self.parameter(name)
                    },
                );
                format!("use<{}>", join(names, ", "))
            }
        }
    }

    pub fn bounds(&self, bounds: &[GenericBound]) -> String {
        join(BTreeSet::from_iter(bounds.iter().map(|bound| self.bound(bound))), " + ")
    }

    /// The parameters and the result. A receiver is marked, since only then can a call be `value.name()`.
    pub fn signature(&self, signature: &FunctionSignature) -> String {
        let has_receiver: bool = signature.inputs.first().is_some_and(|(name, _)| name == "self");
        let inputs: String = self.types(signature.inputs.iter().map(|(_, type_)| type_));
        format!(
            "({}{inputs}){}",
            if has_receiver { "self: " } else { "" },
            self.output(&signature.output)
        )
    }

    fn output(&self, output: &Option<Type>) -> String {
        output.as_ref().map(|type_| format!(" -> {}", self.type_(type_))).unwrap_or_default()
    }
}
