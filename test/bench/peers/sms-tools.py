"""Sines plus stochastic by an installed sms-tools: INPUT.wav OUTPUT.wav WINDOW THRESHOLD_DB.

Prints the CPU seconds of analysis and synthesis alone.
"""

import sys
import time

import numpy
from scipy.io import wavfile
from scipy.signal import get_window
from smstools.models import spsModel, utilFunctions

HOP = 128
SYNTHESIS_FFT = 512

if utilFunctions.UF_C is None:
    sys.exit("This sms-tools lacks its C extension, which would flatter the comparison. Build it.")

source, target, size, threshold = sys.argv[1:]
rate, samples = wavfile.read(source)
window = get_window("hann", int(size))

start = time.process_time()
model = spsModel.spsModelAnal(
    samples,
    rate,
    window,
    N=1 << int(size).bit_length(),
    H=HOP,
    t=float(threshold),
    minSineDur=0.02,
    maxnSines=100,
    freqDevOffset=10,
    freqDevSlope=0.001,
    stocf=0.2,
)
resynthesis = spsModel.spsModelSynth(*model, SYNTHESIS_FFT, HOP, rate)[0]
print(time.process_time() - start)

wavfile.write(target, rate, resynthesis.astype(numpy.float32))
