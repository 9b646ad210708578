/** A fault in what the user supplied or in their set-up. Its message names the cause and the cure. */
export class UserError extends Error {
  override name = 'UserError'
}

export class Cancelled extends Error {
  override name = 'Cancelled'

  constructor() {
    super('Cancelled.')
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error)
}

/** An error as plain data, for crossing to another thread or process. */
export interface PackedError {
  name: string
  message: string
}

export function packError(error: unknown): PackedError {
  return { name: error instanceof Error ? error.name : 'Error', message: messageOf(error) }
}

export function unpackError({ name, message }: PackedError): Error {
  if (name === 'Cancelled' || name === 'AbortError') return new Cancelled()
  return name === 'UserError' ? new UserError(message) : new Error(message)
}

/** Puts the name of the file or preset at fault in front of a user error's message. */
export function naming(subject: string, error: unknown): unknown {
  if (!(error instanceof UserError) || error.message.startsWith(`${subject}: `)) return error
  return new UserError(`${subject}: ${error.message}`)
}
