import type { Reasons } from "../reason.js";

const IF_STEADY = "If nil or false is final there, pass `--unsafe`; if it is a retry, add a disable comment";

export const MEMOIZE_REASONS = {
  "assigned-elsewhere": {
    statuses: ["refused", "unsafe"],
    cause:
      "Other code sets it to nil or to a truthy value, or may do so through a computed name or an unknown object. Refused where a writer, reflection or another assignment can store a nil that lapidary cannot convert",
    remedy: "`--unsafe` converts plain presets and resets with the cache; convert any other assignment by hand",
    example: `class Board
  def top = @top ||= Row.find_by(rank: 1)
  def reload = @top = nil
end`,
  },
  "retry-argument": {
    statuses: ["unsafe"],
    cause: "The value depends on an argument, a part of one or a block that is not in the key",
    remedy: "Put the argument in the key, or leave the `||=` to keep the first truthy value",
    example: `class Search
  def hit(rows) = @hit ||= rows.first
end`,
  },
  "retry-state": {
    statuses: ["unsafe"],
    cause:
      "Something that changes later decides the value: a variable, a container, an attribute, a setting, the state of a request, a class's name",
    remedy: IF_STEADY,
    example: `class Team
  def initialize = @members = []
  def add(name) = @members << name
  def lead = @lead ||= @members.first
end`,
  },
  "retry-effect": {
    statuses: ["unsafe"],
    cause:
      "A queue, a stream, the clock, chance, a lock, the session, a connection, or a file or class that may appear decides it",
    remedy: IF_STEADY,
    example: `class Build
  def artifact = @artifact ||= Dir.glob("*.gem").first
end`,
  },
  "retry-process": {
    statuses: ["unsafe"],
    cause: "The cache lasts for the process, and a database, a file, a command or the loaded code decides its value",
    remedy: IF_STEADY,
    example: `class Harbour
  def self.main = @main ||= Port.find_by(kind: "main")
end`,
  },
  "retry-loop": {
    statuses: ["unsafe"],
    cause: "The `||=`, or a call to its method, stands in a loop or before a `retry`",
    remedy: "If the loop does not wait for this answer, pass `--unsafe`",
    example: `class Export
  def finished? = @finished ||= Job.exists?(state: "done")
  def wait = (sleep 1 until finished?)
end`,
  },
  "retry-caller": {
    statuses: ["unsafe"],
    cause: "A caller creates something when the answer is nil or false, or acts and then asks again",
    remedy: "Have that caller store what it creates in the variable, and then convert the cache",
    example: `class Onboarding
  def profile = @profile ||= Profile.find_by(id: 1)
  def call = profile || Profile.create!(id: 1)
end`,
  },
  "retry-stated": {
    statuses: ["unsafe"],
    cause: "A comment or a message in the method says that nil or false is tried again",
    remedy: "If those words are about something else, pass `--unsafe`",
    example: `class Cluster
  # nil is not cached, since a leader may yet be elected.
  def leader = @leader ||= Node.find_by(role: "leader")
end`,
  },
  "retry-first": {
    statuses: ["unsafe"],
    cause: "The `||=` runs for its effect, and keeps the first truthy value for other code to read",
    remedy: "If every run gives the same value, pass `--unsafe`",
    example: `class Boiler
  attr_reader :overheated
  def tick = @overheated ||= Sensor.hot?
end`,
  },
  "early-return": {
    statuses: ["refused"],
    cause: "A `return` inside the value skips the assignment, and cannot be made to store what it gives",
    remedy: "Move the value into a method of its own, and cache the call",
    example: `class Account
  def owner
    @owner ||= begin
      return Admin.first if Plan.free?

      User.first
    end
  end
end`,
  },
  "unknown-object": {
    statuses: ["unsafe"],
    cause: "The class of `self` is unknown, so other assignments cannot be found",
    remedy: "If nothing else assigns the variable, pass `--unsafe`",
    example: `def decorate(report)
  def report.top = @top ||= Row.find_by(rank: 1)
end`,
  },
  "unknown-hash": {
    statuses: ["refused"],
    cause: "The project does not show the store to be a plain `Hash`, so it may lack `key?` or hold nils already",
    remedy: "If it has `key?` and nothing else stores nil in it, convert the cache by hand",
    example: `class Directory
  def initialize(store) = @store = store
  def user(id) = @store[id] ||= User.find_by(id: id)
end`,
  },
  "hash-escapes": {
    statuses: ["unsafe"],
    cause: "The hash is handed to other code, which could store nil in it",
    remedy: "Make its reader private, or pass `--unsafe` if nothing stores nil in it",
    example: `class Directory
  attr_reader :by_id
  def initialize = @by_id = {}
  def user(id) = @by_id[id] ||= User.find_by(id: id)
end`,
  },
  "hash-default": {
    statuses: ["refused"],
    cause: "The hash has a default, which `||=` sees and `key?` does not",
    remedy: "Drop the default, or compute the value in the hash's block",
    example: `class Access
  def initialize = @allowed = Hash.new(:guest)
  def allowed?(name) = @allowed[name] ||= name.start_with?("a")
end`,
  },
  "complex-key": {
    statuses: ["refused"],
    cause: "The key holds a comment or a heredoc, or needs a local that `binding` or `eval` would see",
    remedy: "Put the key in a local first",
    example: `class View
  def initialize = @titles = {}
  def title(page) = @titles[page.to_s] ||= ERB.new(page).result(binding).lines.first
end`,
  },
  "frozen-object": {
    statuses: ["refused"],
    cause: "The cache raises FrozenError; [`frozen-cache`](frozen-cache.md) mends it",
    remedy: "Run `--enable frozen-cache`",
    example: `class Bill
  def initialize(lines)
    @lines = lines
    freeze
  end

  def total = @total ||= @lines.sum
end`,
  },
} as const satisfies Reasons;
