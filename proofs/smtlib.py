"""Completes a goal as Why3 prints it: defines C's integer operations and WP's memory, and lets no
axiom through that is not listed."""

import re

from gate.tokens import ProofError

RANGES = {f"{sign}int{bits}": (-2 ** (bits - 1) * (sign == "s"), 2 ** bits)
          for sign in "us" for bits in (8, 16, 32, 64)}
POWER = "".join(f"(ite (= y {n}) {2 ** n} " for n in range(64)) + "(two_power_abs y)" + ")" * 64
TRUNCATED = "(ite (>= x 0) (div x y) (- (div (- x) y)))"
ORDERED = "(ite (= (base x) (base y)) ({} (offset x) (offset y)) (unordered x y {}))"


def number(value: int) -> str:
    return str(value) if value >= 0 else f"(- {-value})"


def within(least: int, count: int) -> str:
    return f"(and (<= {number(least)} x) (< x {least + count}))"


def wrapped(least: int, count: int) -> str:
    return f"(ite {within(least, count)} x (+ {number(least)} (mod (+ x {-least}) {count})))"


# By Why3's name. The parameters are x and y.
MEANINGS = {
    "div": TRUNCATED, "mod": f"(- x (* y {TRUNCATED}))",
    "lsl": f"(* x {POWER})", "lsr": f"(div x {POWER})", "lnot": "(- (- x) 1)",
    "addr_le": ORDERED.format("<=", "true"), "addr_lt": ORDERED.format("<", "false"),
    "addr_le_bool": "(addr_le x y)", "addr_lt_bool": "(addr_lt x y)",
    **{f"is_{name}": within(*span) for name, span in RANGES.items()},
    **{f"to_{name}": wrapped(*span) for name, span in RANGES.items()}}
ADDRESS_HELPERS = "(declare-fun unordered (addr addr Bool) Bool)"
# The memory that is m, but for n cells from p, where it is w.
HAVOC = """(declare-fun havoc ({0} {0} addr Int) {0})

;; havoc
(assert (forall ((w {0}) (m {0}) (p addr) (n Int) (q addr))
  (! (= (select (havoc w m p n) q) (ite (separated q 1 p n) (select m q) (select w q)))
     :pattern ((select (havoc w m p n) q)))))"""

# What WP may state of the code and its logic, beside the hypotheses of the goal.
KEPT_AXIOMS = (r"Q_(?:\w+_(?:access|region|linked|base|literal|init)|\w+_(?:update|havoc)_\w+"
               r"|Array\w+_read)")
# These follow from definitions, and their instances breed more instances.
DROPPED_AXIOMS = r"Q_(?:\w+_eqmem_\w+|IsInit_\w+_range|TL_\w+)|is_[us]int\d+_def"
ASSERTION = re.compile(r";; (Goal )?([\w']+)\n\(assert\b")
DECLARATION = re.compile(r";; (\w+)\n\(declare-fun (\w+) \(([^()]+)\) (\w+)\)$")


def is_kept(name: str, block: str, recursive_logic: frozenset[str]) -> bool:
    if re.fullmatch(DROPPED_AXIOMS, name):
        return False
    if name == "H" or re.fullmatch(KEPT_AXIOMS, name):
        return True
    if recursive := re.fullmatch(r"(?:Fix)?[LP]_(\w+?)(?:_\d+_)?(?:[_']def)?", name):
        if recursive[1] in recursive_logic:
            return True
        raise ProofError(f"the recursive {recursive[1]} is not shown to end")
    if name.startswith("Q_"):
        raise ProofError(f"WP would assume {name}, which is not listed")
    return "forall" not in block  # from Why3's library, such as exp(0) = 1


def defined(block: str) -> str:
    declared = DECLARATION.match(block)
    if not declared or declared[1] not in MEANINGS:
        return block
    parameters = " ".join(f"({name} {sort})" for name, sort in zip("xy", declared[3].split()))
    return (ADDRESS_HELPERS * (declared[1] == "addr_le")
            + f"(define-fun {declared[2]} ({parameters}) {declared[4]} {MEANINGS[declared[1]]})")


def with_masks(text: str) -> str:
    """x & 255 is x mod 256. WP writes the constant first."""
    def masked(match: re.Match[str]) -> str:
        count = int(match[1]) + 1
        return match[0] if count & (count - 1) else f"(low_bits {count} "

    return re.sub(r"\(land\s+(\d+)\s", masked, text)


def completed(text: str, recursive_logic: frozenset[str]) -> str:
    """Blank lines part its blocks. The last assertion denies the claim."""
    blocks = ["(define-fun low_bits ((count Int) (x Int)) Int (mod x count))"]
    for block in with_masks(text.partition("\n")[2].replace("(set-logic ALL)", "")).split("\n\n"):
        block = block.strip()
        if assertion := ASSERTION.match(block):
            if assertion[1] or is_kept(assertion[2], block, recursive_logic):
                blocks.append(block)
        elif "(assert" in block:
            raise ProofError(f"cannot tell where this comes from: {block[:200]}")
        else:
            blocks.append(defined(block))
    if any("(havoc" in block for block in blocks):
        memories = sorted(set(re.findall(r"\(Array addr \w+\)", text)))
        place = next(at for at, block in enumerate(blocks) if block.startswith(";; separated\n"))
        blocks[place + 1:place + 1] = [HAVOC.format(memory) for memory in memories]
    return "\n\n".join(blocks)
