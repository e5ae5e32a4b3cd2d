function commands(list: string): [string, string][] {
  return list
    .trim()
    .split(/\s+/)
    .map((item) => {
      const [character, ...name] = item;
      return [character, `\\${name.join('')}`];
    });
}

/** The characters of mathematics, as commands that both LaTeX (with amssymb) and KaTeX know. */
export const MATH_COMMANDS: ReadonlyMap<string, string> = new Map([
  ...commands(`
    αalpha βbeta γgamma δdelta εvarepsilon ϵepsilon ζzeta ηeta θtheta ϑvartheta ιiota κkappa λlambda μmu µmu νnu ξxi
    πpi ϖvarpi ρrho σsigma ςvarsigma τtau υupsilon φvarphi ϕphi χchi ψpsi ωomega
    ΓGamma ΔDelta ΘTheta ΛLambda ΞXi ΠPi ΣSigma ΥUpsilon ΦPhi ΨPsi ΩOmega ℓell ∂partial ∞infty ∅emptyset √surd
    ·cdot ⋅cdot ×times ÷div ±pm ∓mp ∘circ ⊕oplus ⊗otimes ⊙odot ⋆star ∗ast *ast ∪cup ∩cap ∖setminus ∧wedge ∨vee ¬neg
    ≤le ≥ge ≠ne ≈approx ≡equiv ≢not\\equiv ≅cong ≃simeq ∼sim ~sim ≺prec ≻succ ⪯preceq ⪰succeq ≪ll ≫gg ∝propto
    ∈in ∉notin ∋ni ⊂subset ⊆subseteq ⊊subsetneq ⊃supset ⊇supseteq ∣mid ∤nmid ⊥perp ⊤top ∀forall ∃exists
    →to ←leftarrow ↔leftrightarrow ↦mapsto ⇒Rightarrow ⇐Leftarrow ⇔Leftrightarrow ↑uparrow ↓downarrow
    ⌊lfloor ⌋rfloor ⌈lceil ⌉rceil ⟨langle ⟩rangle {lbrace }rbrace |vert ‖Vert
    ∑sum ∏prod …ldots ⋯cdots ⋮vdots ⋱ddots •bullet ●bullet ○circ □square ■blacksquare ✓checkmark ✗times
    𝔽mathbb{F} ℤmathbb{Z} ℕmathbb{N} ℚmathbb{Q} ℝmathbb{R} ℂmathbb{C}`),
  ['−', '-'],
]);

/** Signs that stand between two operands. */
export const INFIX = '-−+=<>/·⋅×÷±∓∘⊕⊗⊙⋆∗*∪∩∖∧∨≤≥≠≈≡≢≅≃∼≺≻⪯⪰≪≫∝∈∉∋⊂⊆⊊⊃⊇∣∤→←↔↦⇒⇐⇔|';

const RAISED = /[⁰¹²³⁴-⁹⁺⁻⁽⁾ⁿⁱʲᵏᵐʳᵗᵀ]+/g;
const LOWERED = /[₀-₉₊₋₍₎ₐₑₓₕₖₗₘₙₚₛₜᵢⱼᵣ]+/g;

/** "x²" as "x^{2}". */
export function withScriptSigns(text: string): string {
  return text
    .replace(RAISED, (script) => `^{${script.normalize('NFKC')}}`)
    .replace(LOWERED, (script) => `_{${script.normalize('NFKC')}}`);
}
