#include "check/hsr_rules.h"
#include "hsr/backends.h"

ParameterizedTestParameters(rules, hold) { return on_each_backend(hsr_rule_count); }

ParameterizedTest(backend_case *given, rules, hold) {
  plugin backend = load_backend(given->backend);
  const hsr_rule *rule = &hsr_rules[given->index];
  failure why;
  bool holds = rule->check(backend.descriptor->functions, &why);
  cr_expect(holds, "%s breaks \"%s\": %s", given->backend, rule->name, why.text);
  plugin_unload(&backend);
}
