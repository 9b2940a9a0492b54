# Decides what a user may do. A visitor is `nil`.
module Ability
  def self.allowed?(user, ability, record)
    project = record.is_a?(Project) ? record : record.project

    case ability
    when :read_project
      project.visibility == :public || project.member?(user)
    when :read_phrase
      needed = record.status == :draft ? :read_drafts : :read_project
      allowed?(user, needed, project)
    when :read_drafts, :create_phrase, :update_phrase
      project.member?(user)
    when :admin_project, :delete_phrase
      project.maintainer == user
    else
      raise ArgumentError, "Unknown ability: #{ability}"
    end
  end
end
