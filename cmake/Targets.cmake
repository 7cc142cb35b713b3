# Gives one of our own targets the project's standard and warnings. None of it reaches users.
function(reductio_configure target)
  set_target_properties(${target} PROPERTIES CXX_STANDARD 20 CXX_EXTENSIONS OFF
                        RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/bin")
  target_compile_options(${target} PRIVATE -Wall -Wextra -Wpedantic -Wshadow
                         $<$<BOOL:${REDUCTIO_WARNINGS_AS_ERRORS}>:-Werror>)
  if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
    # GCC 12 reports an overlap or overflow that is not there when a literal is added to a
    # temporary string (its bug 105651).
    target_compile_options(${target} PRIVATE -Wno-restrict -Wno-stringop-overflow)
  elseif(CMAKE_CXX_COMPILER_ID STREQUAL "Clang" AND CMAKE_CXX_COMPILER_VERSION MATCHES "^19\\.")
    # Clang 19 reports what libstdc++ 12 and Boost 1.74 use inside their own templates.
    target_compile_options(${target} PRIVATE -Wno-deprecated-declarations)
  endif()
endfunction()

# Parsing these takes about a third of a full build.
set(reductio_common_headers
    algorithm array atomic bit charconv chrono cmath compare concepts cstddef cstdint functional
    limits map memory mutex numeric optional ostream set span sstream stdexcept stop_token string
    string_view thread tuple type_traits typeinfo unordered_map utility vector)
list(TRANSFORM reductio_common_headers REPLACE ".+" "<\\0>")

# Precompiles the common headers, and any others given, for one target.
function(reductio_precompile target)
  if(REDUCTIO_PRECOMPILE)
    target_precompile_headers(${target} PRIVATE ${reductio_common_headers} ${ARGN})
  endif()
endfunction()

# LEMON 1.3.1 does not compile as C++20, so files named *_lemon.cpp are built as C++17.
function(reductio_compile_lemon_as_cxx17)
  list(FILTER ARGN INCLUDE REGEX "_lemon\\.cpp$")
  set_source_files_properties(${ARGN} PROPERTIES COMPILE_OPTIONS -std=c++17
                              SKIP_PRECOMPILE_HEADERS ON)
endfunction()

# These sources only wrap steps and readers. Optimising them in full takes far longer than they run.
function(reductio_optimise_glue_less)
  list(FILTER ARGN INCLUDE REGEX "/(standard_catalog|formats)\\.cpp$")
  set_source_files_properties(${ARGN} PROPERTIES COMPILE_OPTIONS $<$<CONFIG:Release>:-O1>)
endfunction()

# One layer of the library: every source below `folder`, whose first part is the include root.
# The command is a layer of its own.
function(reductio_add_layer name folder)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS RELATIVE "${PROJECT_SOURCE_DIR}"
       "${PROJECT_SOURCE_DIR}/${folder}/*.cpp")
  if(NOT name STREQUAL "command")
    list(FILTER sources EXCLUDE REGEX "^lib/reductio/command/")
  endif()
  string(REGEX REPLACE "/.*" "" folder "${folder}")
  reductio_compile_lemon_as_cxx17(${sources})
  reductio_optimise_glue_less(${sources})
  add_library(reductio_${name} ${sources})
  reductio_configure(reductio_${name})
  reductio_precompile(reductio_${name})
  reductio_compile_in_groups(reductio_${name})
  # Sources stay compatible within a major version, but the binary interface only within a minor.
  set_target_properties(reductio_${name} PROPERTIES EXPORT_NAME ${name} VERSION ${PROJECT_VERSION}
                        SOVERSION ${PROJECT_VERSION_MAJOR}.${PROJECT_VERSION_MINOR})
  target_compile_features(reductio_${name} PUBLIC cxx_std_20)
  target_include_directories(reductio_${name} PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/${folder}>)
endfunction()

# Writes reductio/all.hpp, which includes every public header but the adapters to other libraries.
function(reductio_add_umbrella target)
  set(text "#pragma once\n\n// Written by the build: the whole library, but for the adapters.\n\n")
  foreach(folder lib problems reductions)
    set(root "${PROJECT_SOURCE_DIR}/${folder}")
    file(GLOB_RECURSE headers CONFIGURE_DEPENDS RELATIVE "${root}" "${root}/*.hpp")
    list(FILTER headers EXCLUDE REGEX "/(internal|kernels)/|boost|lemon|catch2")
    list(TRANSFORM headers REPLACE ".+" "#include \"\\0\"\n")
    string(APPEND text ${headers})
  endforeach()
  file(CONFIGURE OUTPUT "${PROJECT_BINARY_DIR}/include/reductio/all.hpp" CONTENT "${text}")
  target_include_directories(${target} PUBLIC $<BUILD_INTERFACE:${PROJECT_BINARY_DIR}/include>)
endfunction()
