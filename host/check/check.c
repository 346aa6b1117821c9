#include "check/check.h"

#include <errno.h>
#include <ftw.h>
#include <poll.h>
#include <stdlib.h>
#include <string.h>

#include "check/cases.h"
#include "check/hsr_rules.h"
#include "check/isolation.h"
#include "engine/plugins/catalog.h"
#include "viewer/messages.h"

enum { MOST_HANGS = 2 };

typedef struct {
  candidate subject;
  plugin_case current;
  const hsr_rule *rule; /* In place of current.check. */
  unsigned passed, failed, skipped, hung;
} examination;

/* A thread that has been joined may take a moment to go. */
static bool leaves_no_thread(size_t before, failure *why) {
  for (int tries = 0; tries < 200; tries++, poll(nullptr, 0, 5))
    if (count_entries("/proc/self/task") <= before) return true;
  return fail(why, "it left a thread running, which would crash when the plugin is unloaded");
}

/* After a success, `why` is the reason for skipping, or is empty. */
static bool run_case(void *context, failure *why) {
  examination *exam = context;
  candidate *c = &exam->subject;
  size_t threads = count_entries("/proc/self/task");
  if (!plugin_start(&c->code, ANY_PLUGIN_KIND, why) ||
      !services_open(&c->lent, 1, available_cpu_level(), why))
    return false;
  bool ok = exam->rule ? exam->rule->check(c->code.descriptor->functions, why)
                       : exam->current.check(c, why);
  if (!ok || !leaves_no_thread(threads, why)) return false;
  if (!c->is_skipped) why->text[0] = '\0';
  return true;
}

static void print_line(const char *label, const char *text) {
  char printable[2 * PH_MESSAGE_SIZE];
  make_printable(printable, sizeof printable, text);
  printf("%-6s%s\n", label, printable);
}

static outcome isolate(examination *exam, bool (*work)(void *, failure *)) {
  return run_isolated(work, exam, (int)(1000 * exam->subject.asked->check_seconds));
}

static void examine(examination *exam, plugin_case next, const hsr_rule *rule) {
  exam->current = next;
  exam->rule = rule;
  outcome result = exam->hung < MOST_HANGS ? isolate(exam, run_case)
                                           : (outcome){.why = {"too many cases have hung"}};
  if (result.how == ENDED_WELL && result.printed[0]) {
    result.how = ENDED_IN_FAILURE;
    fail(&result.why, "it printed a message: use ph_warn or ph_fail");
  }
  if (result.how == ENDED_BY_TIMEOUT) {
    fail(&result.why, "%s (if it is only slow, raise --check-timeout)", result.why.text);
    exam->hung++;
  }
  bool has_failed = result.how != ENDED_WELL, has_reason = has_failed || result.why.text[0];
  ++*(has_failed ? &exam->failed : has_reason ? &exam->skipped : &exam->passed);
  print_line(has_failed ? "FAIL" : has_reason ? "skip" : "ok", next.name);
  if (has_reason) print_line("", result.why.text);
  for (char *rest = result.printed, *line; (line = strsep(&rest, "\n"));)
    if (*line) print_line("    >", line);
}

static void examine_all(examination *exam, const plugin_case *cases) {
  for (; cases->name; cases++) examine(exam, *cases, nullptr);
}

/* Answers "KIND plugin NAME". */
static bool introduce(void *context, failure *why) {
  plugin *code = &((examination *)context)->subject.code;
  if (!plugin_start(code, ANY_PLUGIN_KIND, why)) return false;
  fail(why, "%s plugin %s", plugin_kind_name(code->descriptor->kind), code->descriptor->name);
  plugin_unload(code);
  return true;
}

static bool is_of_kind(const outcome *introduction, ph_plugin_kind kind) {
  const char *name = plugin_kind_name(kind);
  return strncmp(introduction->why.text, name, strlen(name)) == 0;
}

static bool examine_plugin(examination *exam, failure *why) {
  const char *path = exam->subject.code.path;
  outcome introduction = isolate(exam, introduce);
  if (introduction.how == ENDED_IN_FAILURE) return fail(why, "%s", introduction.why.text);
  if (introduction.how != ENDED_WELL)
    return fail(why, "%s: while being loaded or unloaded, %s", path, introduction.why.text);

  examine_all(exam, COMMON_CASES);
  if (is_of_kind(&introduction, PH_PLUGIN_OUTPUT)) examine_all(exam, OUTPUT_CASES);
  if (is_of_kind(&introduction, PH_PLUGIN_IMPORT)) examine_all(exam, IMPORT_CASES);
  for (size_t i = 0; is_of_kind(&introduction, PH_PLUGIN_HSR) && i < hsr_rule_count; i++)
    examine(exam, (plugin_case){.name = hsr_rules[i].name}, &hsr_rules[i]);

  printf("%.64s: %u passed, %u failed, %u skipped\n", introduction.why.text, exam->passed,
         exam->failed, exam->skipped);
  if (fflush(stdout) != 0) return fail(why, "standard output: %s", strerror(errno));
  return exam->failed == 0 || fail(why, "%s: %u of the cases failed", path, exam->failed);
}

static int remove_entry(const char *path, const struct stat *status, int type, struct FTW *place) {
  (void)status, (void)type, (void)place;
  return remove(path);
}

bool check_plugin(const options *asked, failure *why) {
  char path[PATH_MAX], scratch[PATH_MAX];
  examination exam = {.subject = {.asked = asked, .scratch = scratch}};
  if (!plugin_locate(path, asked->checked_plugin, why) ||
      !plugin_read(&exam.subject.code, path, ANY_PLUGIN_KIND, why))
    return false;
  const char *temporary = getenv("TMPDIR");
  (void)snprintf(scratch, sizeof scratch, "%s/pinhole-check-XXXXXX",
                 temporary && *temporary ? temporary : "/tmp");
  bool has_scratch = mkdtemp(scratch) || fail(why, "%s: %s", scratch, strerror(errno));
  bool ok = has_scratch && examine_plugin(&exam, why);
  if (has_scratch) nftw(scratch, remove_entry, 4, FTW_DEPTH | FTW_PHYS);
  plugin_unload(&exam.subject.code);
  return ok;
}
