'use client'

import {useEffect, useState} from 'react'

/** For `::timer{seconds=60}`. An attribute is a string, and the author may leave it out. */
export function Timer({seconds}: {seconds?: string}) {
  const total = Number(seconds) || 60
  const [left, setLeft] = useState(0)

  useEffect(() => {
    if (left <= 0) return
    const timeout = setTimeout(() => setLeft(left - 1), 1000)
    return () => clearTimeout(timeout)
  }, [left])

  return (
    <button type="button" onClick={() => setLeft(total)}>
      {left > 0 ? `${left} s left` : `Start ${total} s`}
    </button>
  )
}
