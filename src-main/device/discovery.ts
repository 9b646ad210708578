import { readdir, readFile, realpath } from 'node:fs/promises'
import { join } from 'node:path'

export interface UsbPort {
  path: string
  vendorId?: string
  productId?: string
  serialNumber?: string
}

const PJRC = '16c0'

/** Serial alone, then the USB types that include a serial port. */
const SERIAL_PRODUCTS = ['0483', '0487', '0489', '048a', '048b', '048c']

/** The serialport package needs udevadm on Linux, and reads every device on the machine through it. */
export async function portsInSysfs(folder = '/sys/class/tty'): Promise<UsbPort[]> {
  const names = await readdir(folder).catch(() => [])
  const ports = names
    .filter((name) => name.startsWith('ttyACM'))
    .map(async (name) => {
      // The port's device is a USB interface, whose parent has the ids.
      const usb = join(await realpath(join(folder, name, 'device')), '..')
      const [vendorId, productId, serialNumber] = await Promise.all(
        ['idVendor', 'idProduct', 'serial'].map((file) =>
          readFile(join(usb, file), 'utf8').then(
            (text) => text.trim(),
            () => undefined,
          ),
        ),
      )
      return { path: `/dev/${name}`, vendorId, productId, serialNumber }
    })
  // A board may be unplugged between two reads.
  return (await Promise.allSettled(ports)).flatMap((port) =>
    port.status === 'fulfilled' ? [port.value] : [],
  )
}

export function teensiesAmong(ports: readonly UsbPort[]): UsbPort[] {
  return ports
    .filter(
      ({ vendorId = '', productId = '' }) =>
        vendorId.toLowerCase() === PJRC && SERIAL_PRODUCTS.includes(productId.toLowerCase()),
    )
    .sort((a, b) => a.path.localeCompare(b.path, 'en', { numeric: true }))
}

export async function findTeensies(): Promise<UsbPort[]> {
  const ports =
    process.platform === 'linux' ? portsInSysfs() : (await import('serialport')).SerialPort.list()
  return teensiesAmong(await ports)
}
