# Decides what a user may do. An anonymous user is `nil`.
module Ability
  def self.allowed?(user, ability, record)
    case ability
    when :read_user
      !record.blocked
    when :read_project
      record.visibility == :public || record.member?(user)
    when :read_drafts, :create_phrase
      record.member?(user)
    when :admin_project
      record.maintainer == user
    when :read_phrase
      needed = record.status == :draft ? :read_drafts : :read_project
      allowed?(user, needed, record.project)
    when :update_phrase
      record.project.member?(user)
    when :delete_phrase
      allowed?(user, :admin_project, record.project)
    else
      raise ArgumentError, "Unknown ability: #{ability}"
    end
  end
end
