# Each source here is a program, which the tests run from the project's root. extension/ is a
# project of its own, which tests/package builds against an installed copy.
file(GLOB examples CONFIGURE_DEPENDS *.cpp)
foreach(source IN LISTS examples)
  cmake_path(GET source STEM name)
  add_executable(example_${name} ${source})
  reductio_configure(example_${name})
  target_compile_options(example_${name} PRIVATE -O0 -UNDEBUG)
  target_link_libraries(example_${name} PRIVATE reductio::reductio Boost::headers reductio::LEMON)
  add_test(NAME example_${name} COMMAND example_${name} WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}")
endforeach()

# The manual runs the extension's command.
if(REDUCTIO_BUILD_CLI)
  add_executable(vans extension/main.cpp)
  reductio_configure(vans)
  target_compile_options(vans PRIVATE -O0)
  target_link_libraries(vans PRIVATE reductio::reductio)
endif()
