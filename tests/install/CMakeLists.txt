# A user's project: run.sh copies it out of the checkout, and builds it against an installed raag.
cmake_minimum_required(VERSION 3.10)
project(user C CXX)
set(CMAKE_CXX_STANDARD 17)

find_package(raag 999 QUIET)
if(raag_FOUND)
  message(FATAL_ERROR "raag claims a version that it is not")
endif()
find_package(raag 0.1 REQUIRED)

add_library(wrapper OBJECT cpp/wrapper.cpp)
target_link_libraries(wrapper raag::raag)
foreach(library raag raag_static)
  add_executable(c-${library} c/corpus.c)
  add_executable(cpp-${library} $<TARGET_OBJECTS:wrapper>)
  target_link_libraries(c-${library} raag::${library})
  target_link_libraries(cpp-${library} raag::${library})
endforeach()
