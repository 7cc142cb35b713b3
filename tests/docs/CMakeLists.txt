if(REDUCTIO_BUILD_CLI)
  add_test(NAME docs COMMAND python3 "${CMAKE_CURRENT_SOURCE_DIR}/docs_test.py")
  set_tests_properties(docs PROPERTIES ENVIRONMENT "${environment}")
endif()
