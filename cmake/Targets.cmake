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

# So that a static library can go into a shared one, such as the Python module, and run as fast.
function(reductio_make_relocatable target)
  set_target_properties(${target} PROPERTIES POSITION_INDEPENDENT_CODE ON)
  target_compile_options(${target} PRIVATE -fno-semantic-interposition)
endfunction()

# Parsing these takes about a third of a full build.
set(reductio_common_headers
    algorithm array atomic bit charconv chrono cmath compare concepts cstddef cstdint functional
    limits map memory mutex numeric optional ostream set span sstream stdexcept stop_token string
    string_view thread tuple type_traits typeinfo unordered_map utility vector)
list(TRANSFORM reductio_common_headers REPLACE ".+" "<\\0>")

# One precompiled header serves every layer. CMake builds it only for a target with a source.
if(REDUCTIO_PRECOMPILE)
  file(CONFIGURE OUTPUT empty.cpp CONTENT "")
  add_library(reductio_headers OBJECT "${PROJECT_BINARY_DIR}/empty.cpp")
  reductio_configure(reductio_headers)
  target_precompile_headers(reductio_headers PRIVATE ${reductio_common_headers})
  reductio_make_relocatable(reductio_headers)
endif()

# LEMON 1.3.1 does not compile as C++20, so files named *_lemon.cpp are built as C++17.
function(reductio_compile_lemon_as_cxx17)
  list(FILTER ARGN INCLUDE REGEX "_lemon\\.cpp$")
  set_source_files_properties(${ARGN} PROPERTIES COMPILE_OPTIONS -std=c++17
                              SKIP_PRECOMPILE_HEADERS ON)
endfunction()

# Most of a small source's compile time goes to templates that its neighbours instantiate too. So
# sources are compiled in units, and private names must differ within one.
function(reductio_compile_in_units target mode)
  if(REDUCTIO_GROUP_SOURCES)
    set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE ${mode} UNITY_BUILD_BATCH_SIZE 0)
    # In a unit, GCC takes each source for a header, and a neighbour's constants for globals.
    target_compile_options(${target} PRIVATE -Wno-shadow
                           "$<$<CXX_COMPILER_ID:GNU>:-Wshadow=local;-Wno-subobject-linkage>")
  endif()
endfunction()

# A unit is a folder of reductio/ or kernels/ with all below it. The families' formats.cpp are another.
function(reductio_group_by_folder target)
  reductio_compile_in_units(${target} GROUP)
  get_target_property(sources ${target} SOURCES)
  foreach(source IN LISTS sources)
    string(REGEX REPLACE "^[a-z]+/reductio/(kernels/)?([a-z_]+).*" "\\2" group "${source}")
    if(source MATCHES "/formats\\.cpp$")
      set(group formats)
    endif()
    # Highway includes a source once for each instruction set, which works for one in a unit.
    file(STRINGS "${source}" vectorised REGEX "hwy/foreach_target")
    if(NOT vectorised)
      set_source_files_properties("${source}" PROPERTIES UNITY_GROUP ${group})
    endif()
  endforeach()
endfunction()

# Gives the units of these groups a lower level of optimisation in a release build. Never go down to
# -O0: the linker would take those copies of the standard templates for the solvers too.
function(reductio_optimise_less target level)
  list(TRANSFORM ARGN REPLACE ".+" "${PROJECT_BINARY_DIR}/CMakeFiles/${target}.dir/Unity/unity_\\0_cxx.cxx")
  set_source_files_properties(${ARGN} PROPERTIES COMPILE_OPTIONS $<$<CONFIG:Release>:${level}>)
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
  add_library(reductio_${name} ${sources})
  reductio_configure(reductio_${name})
  reductio_make_relocatable(reductio_${name})
  reductio_group_by_folder(reductio_${name})
  if(REDUCTIO_PRECOMPILE)
    target_precompile_headers(reductio_${name} REUSE_FROM reductio_headers)
  endif()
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
