# A user's project: test.sh copies it out of the checkout, and builds it against the unpacked archive.
cmake_minimum_required(VERSION 3.10)
project(user C)
find_package(raag REQUIRED)

add_executable(cmake-shared conjugate.c)
target_link_libraries(cmake-shared raag::raag)
add_executable(cmake-static conjugate.c)
target_link_libraries(cmake-static raag::raag_static)
