<script setup lang="ts">
import { PictureInPicture2, Video, X } from '@lucide/vue'
import { computed, reactive, useTemplateRef, watch } from 'vue'
import { videoStep } from '../../../src-core/vehicle/video-sync.ts'
import { chooseFiles } from '../../shell/files.ts'
import { useNotices } from '../../shell/notices.ts'
import UiButton from '../../ui/UiButton.vue'
import UiNumber from '../../ui/UiNumber.vue'
import { useControls } from '../controls.ts'
import { useDrives } from '../drives.ts'
import { usePlayback } from '../playback.ts'

const MOST_OFFSET_S = 86_400
const CAN_FLOAT = document.pictureInPictureEnabled

const [drives, playback] = [useDrives(), usePlayback()]
const element = useTemplateRef('video')
/** By drive, for as long as the window is open. The files stay where they are. */
const videos = reactive(new Map<string, { name: string; url: string; offsetS: number }>())
const driveId = computed(() => drives.summary?.id ?? '')
const run = computed(() => videos.get(driveId.value))

function close(): void {
  if (run.value) URL.revokeObjectURL(run.value.url)
  videos.delete(driveId.value)
}

async function choose(): Promise<void> {
  const [file] = await chooseFiles('video/*')
  if (!file) return
  videos.set(driveId.value, { name: file.name, url: URL.createObjectURL(file), offsetS: 0 })
  // It moves only while the drive is the source.
  useControls().sourceId = 'drive'
}

function refuse(): void {
  useNotices().show(
    'error',
    `${run.value?.name}: this video cannot be played. Convert it to MP4 (H.264) or WebM.`,
  )
  close()
}

function follow(): void {
  const video = element.value
  if (!video || !run.value || video.readyState === 0 || video.seeking) return
  const { seekS, rate } = videoStep(
    playback.positionS + run.value.offsetS,
    playback.isRunning,
    video,
  )
  if (seekS !== undefined) video.currentTime = seekS
  if (rate === 0) return video.pause()
  video.playbackRate = rate
  // A pause that comes before playing has begun rejects the promise, and is no fault.
  if (video.paused) void video.play().catch(() => undefined)
}

watch(() => [playback.positionS, playback.isRunning, run.value?.offsetS], follow)
// A floating video outlives its element, and would stay on screen with nothing to follow.
watch(element, (_, gone) => {
  if (gone && gone === document.pictureInPictureElement) void document.exitPictureInPicture()
})
</script>

<template>
  <section aria-label="Video of the run">
    <template v-if="run">
      <video
        ref="video"
        :src="run.url"
        :aria-label="run.name"
        muted
        playsinline
        @loadedmetadata="follow"
        @seeked="follow"
        @error="refuse"
      />
      <div class="row">
        <span class="dim spacer" title="The moment in the video at which the drive begins"
          >Drive starts at</span
        >
        <UiNumber
          label="Video offset"
          :value="run.offsetS"
          unit="s"
          :min="-MOST_OFFSET_S"
          :max="MOST_OFFSET_S"
          @change="run.offsetS = $event"
        />
        <UiButton
          v-if="CAN_FLOAT"
          label="Float the video"
          :icon="PictureInPicture2"
          icon-only
          @click="element?.requestPictureInPicture()"
        />
        <UiButton label="Close the video" :icon="X" icon-only @click="close" />
      </div>
    </template>
    <UiButton v-else label="Add a video of the run" :icon="Video" @click="choose" />
  </section>
</template>

<style scoped>
video {
  width: 100%;
  max-height: 40vh;
  border-radius: 6px;
  background: var(--well);
}
</style>
