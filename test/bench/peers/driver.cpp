// Runs one Faust program: driver CONTROLS SOUND NAME... CONTROLS holds a float for each named
// slider, for each block. Writes the samples to SOUND, and prints the render's CPU seconds.
#include <cstdio>
#include <ctime>
#include <fstream>
#include <memory>
#include <vector>

#include <faust/dsp/dsp.h>
#include <faust/gui/MapUI.h>
#include <faust/gui/meta.h>

#include "program.h"

constexpr int SAMPLE_RATE = 44100;
constexpr int BLOCK = 128;

int main(int argc, char **argv) {
  auto program = std::make_unique<mydsp>();
  program->init(SAMPLE_RATE);
  MapUI panel;
  program->buildUserInterface(&panel);
  std::vector<float *> sliders;
  for (int i = 3; i < argc; i++) {
    sliders.push_back(panel.getParamZone(argv[i]));
  }

  std::vector<float> controls;
  std::ifstream input(argv[1], std::ios::binary);
  for (float value; input.read(reinterpret_cast<char *>(&value), sizeof value);) {
    controls.push_back(value);
  }
  std::vector<float> sound(controls.size() / sliders.size() * BLOCK);

  std::clock_t start = std::clock();
  float *out = sound.data();
  for (auto control = controls.begin(); control != controls.end(); out += BLOCK) {
    for (float *slider : sliders) {
      *slider = *control++;
    }
    program->compute(BLOCK, nullptr, &out);
  }
  std::printf("%f\n", double(std::clock() - start) / CLOCKS_PER_SEC);

  std::ofstream(argv[2], std::ios::binary)
      .write(reinterpret_cast<char *>(sound.data()), sound.size() * sizeof(float));
}
