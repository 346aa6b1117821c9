"""The calls that are allowed: to what is proven or trusted, in a known order, with an end."""

from gate.c_rules import ASSIGNMENTS, KEYWORDS, Types
from gate.declarations import Declaration, clauses
from gate.tokens import ANNOTATION, Tokens, is_name, partner, refusal, text_at, texts

CONDITIONS = ("if", "while", "switch")
STATEMENT_STARTS = (";", "{", "}", "else", "do", "return", ANNOTATION)


class Calls:
    def __init__(self, declarations: list[Declaration], types: Types) -> None:
        functions = [each for each in declarations if each.is_function]
        self.types = types
        self.bodies = {each.name: each for each in functions if each.body}
        self.contracts = {each.name: each.contract for each in functions if each.contract}

    def callees(self, name: str) -> set[str]:
        """Those that it calls, at any depth."""
        found: set[str] = set()
        waiting = [name]
        while waiting:
            if caller := self.bodies.get(waiting.pop()):
                waiting += caller.calls - found
                found |= caller.calls
        return found

    def check_recursion(self, function: Declaration) -> None:
        name = function.name
        if other := next((each for each in sorted(function.calls - {name})
                          if name in self.callees(each)), None):
            raise refusal(function.code[0], f"{name} and {other} call each other, which is not"
                                            " shown to end: a function may call only itself")
        openers = [clause[0].text for clause in clauses(self.contracts.get(name, ()))]
        if name in function.calls and "decreases" not in openers:
            raise refusal(function.code[0], f"the recursive {name} is not shown to end: its"
                                            " contract needs a 'decreases' clause")

    def may_write(self, name: str) -> bool:
        if name in self.contracts:
            said = [texts(clause[1:]) for clause in clauses(self.contracts[name])
                    if "assigns" in texts(clause)]
            return not said or any(each not in (["\\nothing", ";"], ["\\result", "\\from",
                                                "\\nothing", ";"]) for each in said)
        if name not in self.bodies:
            return False
        body = self.bodies[name].body
        return any(map(self.may_write, self.bodies[name].calls - {name})) or any(
            token.text in ASSIGNMENTS and not self.is_local_target(body, at)
            for at, token in enumerate(body))

    def is_local_target(self, code: Tokens, operator: int) -> bool:
        at = operator - 1
        while text_at(code, at - 1) == ".":
            at -= 2
        word = code[at].text
        return (is_name(word) and word not in self.types.variables | KEYWORDS
                and text_at(code, at - 1) not in ("*", "->"))

    def stands_alone(self, code: Tokens, start: int, end: int) -> bool:
        """Whether nothing is evaluated beside code[start:end], in an order that C leaves open."""
        before, after = text_at(code, start - 1), text_at(code, end)
        if before == "!" or (before == "=" and self.is_local_target(code, start - 1)):
            return after == ";" or (before == "!" and self.stands_alone(code, start - 1, end))
        operand = text_at(code, end + 1)
        if after in ("==", "!=", "<", ">", "<=", ">=") and (
                operand[0].isdigit() or operand in self.types.names - self.types.variables):
            return self.stands_alone(code, start, end + 2)
        if before == ")":  # the end of a condition, or a cast to void
            opener = partner(code, start - 1)
            return after == ";" and (text_at(code, opener - 1) in (*CONDITIONS, "for")
                                     or code[opener + 1].text == "void")
        if before in ("(", "&&", "||") and after in (")", "&&", "||"):
            depth = 0
            while start > 0 and depth <= 0:
                start -= 1
                depth += (code[start].text == "(") - (code[start].text == ")")
            return text_at(code, start - 1) in CONDITIONS
        return after == ";" and before in (*STATEMENT_STARTS, ":")

    def check(self, function: Declaration, trusted: set[str]) -> None:
        code = function.all_code
        for at, token in enumerate(code[len(function.head):], len(function.head)):
            name = token.text
            if name not in function.calls - KEYWORDS or text_at(code, at + 1) != "(" or (
                    name in self.types.typedefs):
                continue
            if name not in self.bodies and name not in trusted:
                raise refusal(token, f"cannot find a body for {name}, so cannot prove a call of it")
            if self.may_write(name) and not self.stands_alone(code, at, partner(code, at + 1) + 1):
                raise refusal(token, f"{name} may write to memory, and C leaves the order open:"
                                     " call it in a statement of its own")
