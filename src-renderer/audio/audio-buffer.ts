export function audioBuffer(channels: readonly Float32Array[], sampleRate: number): AudioBuffer {
  const length = channels[0].length
  const buffer = new AudioBuffer({ length, sampleRate, numberOfChannels: channels.length })
  channels.forEach((samples, channel) => buffer.getChannelData(channel).set(samples))
  return buffer
}
