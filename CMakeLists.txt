# The headers alone, for FetchContent and add_subdirectory. The Makefile builds all the rest.
cmake_minimum_required(VERSION 4.4)

file(STRINGS "${CMAKE_CURRENT_LIST_DIR}/Makefile" version_line REGEX "^VERSION := ")
string(REPLACE "VERSION := " "" version "${version_line}")
project(pinhole VERSION "${version}" LANGUAGES NONE)

add_library(pinhole_headers INTERFACE)
add_library(pinhole::pinhole ALIAS pinhole_headers)
target_include_directories(pinhole_headers INTERFACE "${CMAKE_CURRENT_LIST_DIR}/include")
if(NOT MSVC)
  target_link_libraries(pinhole_headers INTERFACE m)
endif()
