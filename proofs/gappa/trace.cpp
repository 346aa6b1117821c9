/* Runs the headers on symbols in place of numbers, and prints what they compute as JSON: for each
   way in which a function can succeed, the comparisons on the way and a tree for each result. */
#include <float.h>
#include <math.h>
#include <stdio.h>

#include <map>
#include <string>
#include <vector>

namespace {

using std::string;

string quoted(const string &text) { return '"' + text + '"'; }
string node(const char *operation, const string &parts) {
  return "[" + quoted(operation) + "," + parts + "]";
}

/* A run takes the answers to its comparisons from here, and gives the usual one when they run out.
   A comparison that comes twice gets one answer. */
std::vector<bool> answers;
bool usual_answer = true;
std::map<string, bool> answered;
string comparisons;

bool ask(const char *relation, const string &a, const string &b) {
  string fact = node(relation, a + "," + b);
  if (answered.count(fact)) return answered[fact];
  if (answered.size() == answers.size()) answers.push_back(usual_answer);
  bool answer = answers[answered.size()];
  answered[fact] = answer;
  /* The checks against FLT_MAX are long, and no claim needs them. */
  if (a != b && b.find("0x1.fffffep+127") == string::npos) {
    comparisons += (comparisons.empty() ? "" : ",") + (answer ? fact : node("not", fact));
  }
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
  Native constant = NAN; /* if it is one */

  Symbol(Native x = 0) : constant(x) {
    char digits[32];
    snprintf(digits, sizeof digits, "%a", static_cast<double>(x));
    tree = quoted(digits);
  }
  Symbol(int x) : Symbol(static_cast<Native>(x)) {}
  Symbol(const string &text) : tree(text) {}
  template <typename Other>
  explicit Symbol(const Symbol<Other> &x)
      : tree(sizeof(Other) > sizeof(Native) ? node("to_float", x.tree) : x.tree) {
    if (!isnan(x.constant)) *this = Symbol(static_cast<Native>(x.constant));
  }

  static Symbol rounded(const char *operation, const string &parts) {
    return node(sizeof(Native) == sizeof(float) ? "to_float" : "to_double", node(operation, parts));
  }
  /* What 0, 1 and -1 do to a finite number needs no rounding, and would only cloud the trees. */
  static Symbol result(const string &sign, const Symbol &a, const Symbol &b, Native constant) {
    if (!isnan(constant)) return constant;
    if (sizeof(Native) == sizeof(float)) return rounded(sign.c_str(), a.tree + "," + b.tree);
    if (sign == "/" && b.constant == 2) return a * Symbol(Native(0.5));
    if (sign == "*" && (a.constant == 0 || b.constant == 0)) return 0;
    if (sign == "*" && fabs(a.constant) == 1) return a.constant > 0 ? b : -b;
    if (sign == "*" && fabs(b.constant) == 1) return b.constant > 0 ? a : -a;
    if ((sign == "+" || sign == "-") && b.constant == 0) return a;
    if ((sign == "+" || sign == "-") && a.constant == 0) return sign == "+" ? b : -b;
    return rounded(sign.c_str(), a.tree + "," + b.tree);
  }
  /* ph_impl_cancel asks whether two products are equal. If so it gives what subtracting would. */
  bool is_product() const { return tree.rfind("[\"to_double\",[\"*\"", 0) == 0; }

  friend Symbol operator-(const Symbol &x) {
    return isnan(x.constant) ? Symbol(node("negate", x.tree)) : Symbol(-x.constant);
  }
#define OPERATION(sign)                                                                            \
  friend Symbol operator sign(const Symbol &a, const Symbol &b) {                                  \
    return result(#sign, a, b, a.constant sign b.constant);                                        \
  }
#define RELATION(sign)                                                                             \
  friend bool operator sign(const Symbol &a, const Symbol &b) {                                    \
    if (!isunordered(a.constant, b.constant)) return a.constant sign b.constant;                   \
    if (string(#sign) == "==" && a.is_product() && b.is_product()) return false;                   \
    return ask(#sign, a.tree, b.tree);                                                             \
  }
#define FUNCTION(name)                                                                             \
  template <typename... More> friend Symbol name(const Symbol &x, More...) {                       \
    return rounded(#name, x.tree);                                                                 \
  }
  friend Symbol fabs(const Symbol &x) {
    return isnan(x.constant) ? Symbol(node("abs", x.tree)) : Symbol(Native(fabs(x.constant)));
  }
  friend Symbol fabsf(const Symbol &x) { return fabs(x); }
  /* clang-format off */
  OPERATION(+) OPERATION(-) OPERATION(*) OPERATION(/)
  RELATION(<) RELATION(<=) RELATION(>) RELATION(>=) RELATION(==) RELATION(!=)
  /* Gappa knows only sqrt, and refuses a script with any other. */
  FUNCTION(sqrt) FUNCTION(sin) FUNCTION(sinf) FUNCTION(cos) FUNCTION(cosf)
  FUNCTION(tan) FUNCTION(atan) FUNCTION(atan2) FUNCTION(asin) FUNCTION(acos)
  FUNCTION(log) FUNCTION(exp)
  /* clang-format on */
};

using Float = Symbol<float>;
using Double = Symbol<double>;

#define PH_IMPL_PLAIN
#define float Float
#define double Double
#include <pinhole/arithmetic.h>
#include <pinhole/coverage.h>
#include <pinhole/culling.h>
#include <pinhole/intersect.h>
#include <pinhole/planar.h>
#include <pinhole/plane.h>
#include <pinhole/projection.h>
#include <pinhole/rotation.h>
#include <pinhole/transform.h>
#include <pinhole/view.h>
#include <pinhole/viewport.h>

Float number(const string &name) { return quoted(name); }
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

string trees(const Double &x) { return x.tree; }
string trees(const ph_impl_pair &p) { return p.high.tree + "," + p.low.tree; }
string trees(const ph_impl_vec3 &v) { return v.x.tree + "," + v.y.tree + "," + v.z.tree; }
string trees(const ph_impl_estimate &e) {
  return trees(e.weights) + "," + trees(e.total) + "," + trees(e.gap) + "," + trees(e.error) + "," +
         trees(e.gap_error);
}
string trees(int verdict) { return quoted(std::to_string(verdict)); }
string trees(const string &text) { return text; }

/* Its entries, and then the steps on the way: the axis, cosine and sine, and both grips. */
string trackball(ph_vec2 from, ph_vec2 to) {
  string entries = trees(ph_trackball(from, to));
  if (entries.empty()) return entries;
  ph_impl_vec3 a = ph_impl_grip(from), b = ph_impl_grip(to);
  ph_impl_turn turn = ph_impl_turn_between(a, b);
  return entries + "," + trees(turn.axis) + "," + trees(turn.cosine) + "," + trees(turn.sine) +
         "," + trees(a) + "," + trees(b);
}

enum Paths { EVERY_PATH, ALWAYS_YES, ALWAYS_NO };

template <typename Call> void trace(const char *name, Paths paths, Call call) {
  answers.clear();
  usual_answer = paths != ALWAYS_NO;
  do {
    answered.clear();
    comparisons.clear();
    string results = trees(call());
    if (results.empty()) continue;
    printf("[\"%s\",[%s],[%s]]\n", name, comparisons.c_str(), results.c_str());
  } while (paths == EVERY_PATH && next_path());
}

} // namespace

#define TRACE(function, ...) trace(#function, EVERY_PATH, [&] { return function(__VA_ARGS__); })
/* A filter's first question is whether its plain sum will do. */
#define TRACE_FILTER(function, ...)                                                                \
  trace(#function, ALWAYS_YES, [&] { return function(__VA_ARGS__); });                             \
  trace(#function " exactly", ALWAYS_NO, [&] { return function(__VA_ARGS__); })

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

  Float l = number("l"), r = number("r"), b = number("b"), t = number("t");
  Float z_near = number("n"), z_far = number("f");
  for (int bits = 0; bits < 16; bits++) {
    ph_convention c = {bits % 2 > 0, bits % 4 > 1, bits % 8 > 3, bits > 7};
    TRACE(ph_ortho, l, r, b, t, z_near, z_far, c);
    TRACE(ph_frustum, l, r, b, t, z_near, z_far, c);
    TRACE(ph_perspective, number("fov"), number("aspect"), z_near, z_far, c);
    TRACE(ph_viewport, {l, b, number("width"), number("height")}, PH_ORIGIN_LOWER_LEFT, c);
    TRACE(ph_viewport, {l, b, number("width"), number("height")}, PH_ORIGIN_UPPER_LEFT, c);
  }
  ph_plane plane = {vec3("n"), number("d")};
  TRACE(ph_shadow, plane, vec4("l"));
  TRACE(ph_reflection, plane);
  trace("ph_trackball", EVERY_PATH, [] { return trackball(vec2("from"), vec2("to")); });

  TRACE_FILTER(ph_plane_side, plane, vec3("p"));
  TRACE_FILTER(ph_impl_exact_height, plane, vec3("p"), number("w"));
  TRACE_FILTER(ph_edge_function, vec2("a"), vec2("b"), vec2("p"));
  TRACE_FILTER(ph_triangle_facing, vec3("a"), vec3("b"), vec3("c"), vec4("p"));
  TRACE_FILTER(ph_impl_exact_determinant, vec4("a"), vec4("b"), vec4("c"), vec4("d"));
  TRACE(ph_impl_estimate_hit, {vec3("o"), vec3("d")}, vec3("a"), vec3("b"), vec3("c"));
  TRACE(ph_impl_two_sum, Double(number("a")), Double(number("b")));
  TRACE(ph_impl_split, Double(number("a")));
}
