export const deviceCalls = {}

export interface DeviceEvents {
  devicesChanged: null
}
