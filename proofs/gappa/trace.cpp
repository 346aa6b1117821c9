/* Runs the headers on symbols in place of numbers, and prints what they compute as JSON: for each
   way in which a function can succeed, the comparisons on the way and a tree for each result. */
#include <float.h>
#include <math.h>
#include <stdio.h>

#include <string>
#include <vector>

namespace {

using std::string;

string quoted(const string &text) { return '"' + text + '"'; }
string node(const char *operation, const string &parts) {
  return "[" + quoted(operation) + "," + parts + "]";
}

/* A run takes the answers to its comparisons from here, and says yes when they run out. */
std::vector<bool> answers;
size_t asked;
string comparisons;

bool ask(const char *relation, const string &a, const string &b) {
  if (asked == answers.size()) answers.push_back(true);
  bool answer = answers[asked++];
  string fact = node(relation, a + "," + b);
  comparisons += (comparisons.empty() ? "" : ",") + (answer ? fact : node("not", fact));
  return answer;
}

bool next_path() {
  while (!answers.empty() && !answers.back()) answers.pop_back();
  if (!answers.empty()) answers.back() = false;
  return !answers.empty();
}

/* Types never mix without a cast, so a promotion that C would make silently does not compile. */
template <typename Native> struct Symbol {
  string tree;

  Symbol(Native x = 0) {
    char digits[32];
    snprintf(digits, sizeof digits, "%a", static_cast<double>(x));
    tree = quoted(digits);
  }
  Symbol(int x) : Symbol(static_cast<Native>(x)) {}
  Symbol(const string &text) : tree(text) {}
  template <typename Other>
  explicit Symbol(const Symbol<Other> &x)
      : tree(sizeof(Other) > sizeof(Native) ? node("to_float", x.tree) : x.tree) {}

  static Symbol rounded(const char *operation, const string &parts) {
    return node(sizeof(Native) == sizeof(float) ? "to_float" : "to_double", node(operation, parts));
  }
  friend Symbol operator-(const Symbol &x) { return node("negate", x.tree); }
#define OPERATION(sign)                                                                            \
  friend Symbol operator sign(const Symbol &a, const Symbol &b) {                                  \
    return rounded(#sign, a.tree + "," + b.tree);                                                  \
  }
#define RELATION(sign)                                                                             \
  friend bool operator sign(const Symbol &a, const Symbol &b) { return ask(#sign, a.tree, b.tree); }
#define FUNCTION(name)                                                                             \
  template <typename... More> friend Symbol name(const Symbol &x, More...) {                       \
    return rounded(#name, x.tree);                                                                 \
  }
  /* clang-format off */
  OPERATION(+) OPERATION(-) OPERATION(*) OPERATION(/)
  RELATION(<) RELATION(<=) RELATION(>) RELATION(>=) RELATION(==) RELATION(!=)
  /* Gappa knows only sqrt, and refuses a script with any other. */
  FUNCTION(sqrt) FUNCTION(fabs) FUNCTION(sin) FUNCTION(sinf) FUNCTION(cos) FUNCTION(cosf)
  FUNCTION(tan) FUNCTION(atan) FUNCTION(atan2) FUNCTION(log) FUNCTION(exp) FUNCTION(fabsf)
  /* clang-format on */
};

using Float = Symbol<float>;
using Double = Symbol<double>;

#define PH_IMPL_PLAIN
#define float Float
#define double Double
#include <pinhole/arithmetic.h>
#include <pinhole/transform.h>
#include <pinhole/view.h>

ph_vec2 vec2(const string &v) { return {quoted(v + "x"), quoted(v + "y")}; }
ph_vec3 vec3(const string &v) { return {vec2(v).x, vec2(v).y, quoted(v + "z")}; }
ph_vec4 vec4(const string &v) { return {vec3(v).x, vec3(v).y, vec3(v).z, quoted(v + "w")}; }
ph_mat4 mat4(const string &m) {
  return {vec4(m + "x"), vec4(m + "y"), vec4(m + "z"), vec4(m + "w")};
}

string trees(const Float &x) { return x.tree; }
string trees(const ph_vec3 &v) { return v.x.tree + "," + v.y.tree + "," + v.z.tree; }
string trees(const ph_vec4 &v) { return trees(ph_vec3{v.x, v.y, v.z}) + "," + v.w.tree; }
string trees(const ph_mat4 &m) {
  return trees(m.x) + "," + trees(m.y) + "," + trees(m.z) + "," + trees(m.w);
}
string trees(const ph_vec3_result &r) { return r.status == PH_OK ? trees(r.value) : ""; }
string trees(const ph_mat4_result &r) { return r.status == PH_OK ? trees(r.value) : ""; }

template <typename Call> void trace(const char *name, Call call) {
  do {
    asked = 0;
    comparisons.clear();
    string results = trees(call());
    if (results.empty()) continue;
    printf("[\"%s\",[%s],[%s]]\n", name, comparisons.c_str(), results.c_str());
  } while (next_path());
}

} // namespace

#define TRACE(function, ...) trace(#function, [] { return function(__VA_ARGS__); })

int main() {
  TRACE(ph_vec2_dot, vec2("a"), vec2("b"));
  TRACE(ph_vec3_dot, vec3("a"), vec3("b"));
  TRACE(ph_vec4_dot, vec4("a"), vec4("b"));
  TRACE(ph_vec2_cross, vec2("a"), vec2("b"));
  TRACE(ph_vec3_cross, vec3("a"), vec3("b"));
  TRACE(ph_mat4_apply, mat4("a"), vec4("b"));
  TRACE(ph_mat4_apply_point, mat4("a"), vec3("b"));
  TRACE(ph_mat4_apply_direction, mat4("a"), vec3("b"));
  TRACE(ph_mat4_mul, mat4("a"), mat4("b"));
  TRACE(ph_vec3_normalize, vec3("v"));
  TRACE(ph_look_at, vec3("eye"), vec3("target"), vec3("up"), PH_OPENGL);
  TRACE(ph_look_at, vec3("eye"), vec3("target"), vec3("up"), PH_DIRECT3D);
}
