add_test(NAME compile_messages COMMAND python3 "${CMAKE_CURRENT_SOURCE_DIR}/messages_test.py")
set_tests_properties(compile_messages PROPERTIES ENVIRONMENT "${environment}")
