#include "engine/plugins/elf_file.h"

#include <link.h>
#include <pinhole/plugin.h>
#include <string.h>
#include <unistd.h>

#include "engine/core/file_list.h"

typedef ElfW(Ehdr) elf_header;
typedef ElfW(Phdr) elf_segment;
typedef ElfW(Shdr) elf_section;
typedef ElfW(Sym) elf_symbol;

/* The linker defines it: this program's own header. */
extern const elf_header own_header __asm__("__ehdr_start") __attribute__((visibility("hidden")));

/* It is read and never mapped, since it may shrink meanwhile. */
typedef struct {
  int fd;
  uint64_t size;
  elf_header header;
} elf_file;

static bool holds(const elf_file *file, uint64_t offset, uint64_t size) {
  return offset <= file->size && size <= file->size - offset;
}

static bool read_at(const elf_file *file, uint64_t offset, void *to, size_t size) {
  return holds(file, offset, size) && pread(file->fd, to, size, (off_t)offset) == (ssize_t)size;
}

static bool read_section(const elf_file *file, size_t index, elf_section *section) {
  return index < file->header.e_shnum &&
         read_at(file, file->header.e_shoff + index * sizeof *section, section, sizeof *section);
}

static bool has_whole_segments(const elf_file *file) {
  bool is_dynamic = false;
  for (size_t i = 0; i < file->header.e_phnum; i++) {
    elf_segment segment;
    if (!read_at(file, file->header.e_phoff + i * sizeof segment, &segment, sizeof segment) ||
        !holds(file, segment.p_offset, segment.p_filesz))
      return false;
    if (segment.p_type != PT_DYNAMIC) continue;
    ElfW(Dyn) first;
    is_dynamic = read_at(file, segment.p_offset, &first, sizeof first) && first.d_tag != DT_NULL;
  }
  return is_dynamic;
}

/* The table of sections ends the file, so it is missing or blank until all is written. */
static bool has_whole_sections(const elf_file *file, elf_section *symbols) {
  for (size_t i = 1; i < file->header.e_shnum; i++) {
    elf_section section;
    if (!read_section(file, i, &section) || section.sh_type == SHT_NULL) return false;
    if (section.sh_type != SHT_NOBITS && !holds(file, section.sh_offset, section.sh_size))
      return false;
    if (section.sh_type == SHT_DYNSYM) *symbols = section;
  }
  return true;
}

static bool is_descriptor(const elf_file *file, const elf_section *names,
                          const elf_symbol *symbol) {
  char name[sizeof PH_PLUGIN_SYMBOL];
  return symbol->st_shndx != SHN_UNDEF && ELF64_ST_TYPE(symbol->st_info) != STT_FUNC &&
         read_at(file, names->sh_offset + symbol->st_name, name, sizeof name) &&
         memcmp(name, PH_PLUGIN_SYMBOL, sizeof name) == 0;
}

static plugin_preview read_descriptor(const elf_file *file, const elf_symbol *symbol) {
  uint32_t start[3] = {0};
  elf_section home;
  if (!read_section(file, symbol->st_shndx, &home) || home.sh_type == SHT_NOBITS ||
      !read_at(file, home.sh_offset + (symbol->st_value - home.sh_addr), start,
               symbol->st_size < sizeof start ? symbol->st_size : sizeof start))
    return (plugin_preview){0};
  return (plugin_preview){.abi = start[0], .size = start[1], .kind = start[2]};
}

static plugin_preview find_descriptor(const elf_file *file, const elf_section *symbols) {
  enum { BATCH = 128 };
  elf_section names;
  if (symbols->sh_type != SHT_DYNSYM || !read_section(file, symbols->sh_link, &names))
    return (plugin_preview){0};
  elf_symbol batch[BATCH];
  size_t total = symbols->sh_size / sizeof *batch;
  for (size_t first = 0; first < total; first += BATCH) {
    size_t count = total - first < BATCH ? total - first : BATCH;
    if (!read_at(file, symbols->sh_offset + first * sizeof *batch, batch, count * sizeof *batch))
      break;
    for (size_t i = 0; i < count; i++)
      if (is_descriptor(file, &names, &batch[i])) return read_descriptor(file, &batch[i]);
  }
  return (plugin_preview){.lacks_descriptor = true};
}

static bool check_header(elf_file *file, failure *why) {
  const elf_header *header = &file->header;
  char magic[SELFMAG];
  if (file->size == 0) return fail(why, "the file is empty");
  if (!read_at(file, 0, magic, sizeof magic) || memcmp(magic, ELFMAG, SELFMAG) != 0)
    return fail(why, "it is not a shared object");
  if (!read_at(file, 0, &file->header, sizeof *header)) return fail(why, "it is incomplete");
  if (header->e_ident[EI_CLASS] != own_header.e_ident[EI_CLASS] ||
      header->e_ident[EI_DATA] != own_header.e_ident[EI_DATA] ||
      header->e_machine != own_header.e_machine)
    return fail(why, "it was built for another kind of processor");
  return header->e_type == ET_DYN || fail(why, "it is not a shared object: link it with -shared");
}

bool elf_preview(int fd, plugin_preview *preview, failure *why) {
  elf_file file = {.fd = fd, .size = stamp_of_fd(fd).size};
  elf_section symbols = {0};
  if (!check_header(&file, why)) return false;
  if (!has_whole_segments(&file) || !has_whole_sections(&file, &symbols))
    return fail(why, "it is incomplete");
  *preview = find_descriptor(&file, &symbols);
  return true;
}
