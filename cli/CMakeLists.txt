add_executable(reductio_cli main.cpp)
reductio_configure(reductio_cli)
set_target_properties(reductio_cli PROPERTIES OUTPUT_NAME reductio)
target_link_libraries(reductio_cli PRIVATE reductio::reductio)
